import { call } from "../core.js";
import { curveName } from "../scene.js";

/** @import {HeldPath, Traced} from "../results.js" */
/** @import {Scene} from "../scene.js" */

/**
 * @typedef {object} Wanted A path that takes too long to be traced between two frames.
 * @property {string} slot
 * @property {string} curve its name
 * @property {Scene} scene
 */
/**
 * @typedef {{curve: string, foci: string, path: HeldPath, beside?: HeldPath, isFramed?: boolean}}
 *   Slot
 */

/** @param {Scene} scene */
const fociOf = (scene) => (scene.driver === "brownian" ? String(scene["path.foci"]) : "");

/** The paths of one figure. Each slot holds the best that is known so far of one curve. */
export class HeldPaths {
  /** @type {Map<string, Slot>} */
  #slots = new Map();
  /** @type {Set<string>} */
  #used = new Set();
  /** @type {Wanted[]} */
  #wanted = [];
  /**
   * Pointing uses these until the next frame is painted.
   * @type {HeldPath[]}
   */
  #replaced = [];

  /**
   * The scene's path, or a preview of about `most` steps.
   * @param {string} slot
   * @param {Scene} scene
   * @param {number} most
   */
  get(slot, scene, most) {
    const curve = curveName(scene);
    let held = this.#slots.get(slot);
    if (held?.curve !== curve) held = this.#put(slot, scene, call("quick_path", scene, { most }));
    const isPreview = held.path.isPreview || held.foci !== fociOf(scene);
    if (isPreview) this.#wanted.push({ slot, curve, scene });
    this.#used.add(slot);
    return { ...held.path, isPreview: Number(isPreview) };
  }

  /**
   * The same curve as a slot's, in the half-plane.
   * @param {string} slot
   */
  beside(slot) {
    const held = /** @type {Slot} */ (this.#slots.get(slot));
    return (held.beside ??= call("path_before_domain", held.path));
  }

  /**
   * Gives a slot the frame that it shares with the other levels of its walk.
   * @type {(slot: string, scene: Scene) => import("../results.js").Box}
   */
  sharedFrame = (slot, scene) => {
    const held = /** @type {Slot} */ (this.#slots.get(slot));
    if (!held.isFramed) held.path.frame = call("shared_frame", scene, held.path).frame;
    held.isFramed = true;
    return held.path.frame;
  };

  /**
   * Takes a path from the tracer, unless it is stale or coarser than the present one.
   * @type {(wanted: Wanted, traced: Traced) => void}
   */
  adopt = ({ slot, curve, scene }, traced) => {
    const held = this.#slots.get(slot);
    if (held?.curve === curve && (traced.isFinal || traced.points.length / 2 > held.path.steps))
      this.#put(slot, scene, call("adopt_path", scene, traced));
  };

  /**
   * Drops the paths that have not been asked for since the last call, and returns what is wanted.
   */
  finish() {
    for (const slot of this.#slots.keys()) if (!this.#used.has(slot)) this.#empty(slot);
    for (const path of this.#replaced.splice(0)) call("drop_path", path);
    this.#used.clear();
    return this.#wanted.splice(0);
  }

  /** @type {(slot: string, scene: Scene, path: HeldPath) => Slot} */
  #put = (slot, scene, path) => {
    this.#empty(slot);
    const held = { curve: curveName(scene), foci: fociOf(scene), path };
    this.#slots.set(slot, held);
    return held;
  };

  /** @param {string} slot */
  #empty(slot) {
    const held = this.#slots.get(slot);
    for (const path of [held?.path, held?.beside]) if (path) this.#replaced.push(path);
    this.#slots.delete(slot);
  }
}
