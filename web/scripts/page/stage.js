import { call } from "../core.js";
import { curveName, program, viewportKey } from "../scene.js";
import { tell } from "./message.js";
import { canChange, readSetting, settingText } from "./settings.js";

/** @import {Box, Point} from "../results.js" */
/** @import {Changes, Scene} from "../scene.js" */

/**
 * A network's scene may name a source that the page lacks, which would matter once the reader
 * turned to the Path view. Such settings are left at their defaults.
 * @param {Record<string, unknown>} settings
 */
function usable(settings) {
  return Object.fromEntries(
    Object.entries(settings).filter(([key, value]) => {
      try {
        return !canChange(key) || readSetting(key, settingText(value)) !== undefined;
      } catch {
        return false;
      }
    }),
  );
}

/** One scene, with the figures and the controls that follow it. */
export class Stage {
  /** @type {Set<(scene: Scene) => void>} */
  #followers = new Set();
  /** Whether a drag or a playback is under way, during which frames hold still. */
  isHolding = false;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.box = box;
    /** The step's name in the address. It is empty on the page of one scene. */
    this.step = box.closest("section")?.id.replace("step=", "") ?? "";
    /** @type {Scene} */
    this.written = { ...program.defaults, ...usable(JSON.parse(box.dataset.scene ?? "{}")) };
    this.scene = this.written;
  }

  /**
   * Calls `follower` now and after each change, for as long as its control is on the page.
   * @template {Element} Control
   * @param {Control} control
   * @param {(scene: Scene) => void} follower
   */
  follow(control, follower) {
    /** @param {Scene} scene */
    const whileThere = (scene) =>
      control.isConnected ? follower(scene) : this.#followers.delete(whileThere);
    this.#followers.add(whileThere);
    follower(this.scene);
    return control;
  }

  /**
   * Throws an Error if the settings do not go together.
   * @param {Scene} scene
   */
  show(scene) {
    if (curveName(scene) !== curveName(this.scene)) call("check_curve", scene);
    this.scene = scene;
    for (const follower of [...this.#followers]) follower(scene);
  }

  /**
   * Makes the changes, or else says why they cannot be made.
   * @param {Changes | (() => Changes)} changes
   */
  change(changes) {
    try {
      this.show({ ...this.scene, ...(typeof changes === "function" ? changes() : changes) });
      if (!this.isHolding) tell("");
      return true;
    } catch (error) {
      this.show(this.scene);
      tell(/** @type {Error} */ (error).message);
      return false;
    }
  }

  /** @param {boolean} isHolding */
  hold(isHolding) {
    if (this.isHolding === isHolding) return;
    this.isHolding = isHolding;
    if (!isHolding) this.show(this.scene);
  }

  /** The settings that the reader has changed. */
  changes() {
    return Object.entries(this.scene).filter(([key, value]) => {
      const written = this.written[/** @type {keyof Scene} */ (key)];
      return value !== written && settingText(value) !== settingText(written);
    });
  }
}

/**
 * The changes that show a box, or all if it is null. A Brownian path is refined there, with the
 * point `pin` held still.
 * @type {(scene: Scene, box: Box | null, pin?: Point) => Changes}
 */
export function lookingAt(scene, box, pin) {
  const changes = { [viewportKey(scene)]: box && [...box] };
  if (scene.view !== "path") return changes;
  const { foci = [] } =
    box && scene.driver === "brownian" ? call("foci_towards", scene, changes, { pin }) : {};
  return {
    ...changes,
    "path.foci": foci.map((focus) => [[...focus.slice(0, 4)], [...focus.slice(4)]]),
  };
}
