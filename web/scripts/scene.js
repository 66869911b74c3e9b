// A scene is an object with a member for each setting of a scene file. See docs/scenes.md.

import { call } from "./core.js";

/**
 * @typedef {{
 *   kappa: number, seed: number | string, compared: number[], steps: number, time: number,
 *   view: "path" | "network" | "construction", driver: string, tolerance: number,
 *   edited_steps: string, unscaled: boolean, refine: number | null, to_target: boolean,
 *   geometry: string, domain: string | null, polygon: number[][], from: number[] | null,
 *   to: number[] | null, "sweep.from": number, "sweep.to": number,
 *   "path.viewport": number[] | null, "path.foci": number[][][], "path.cursor": number,
 *   "path.clock": string, "path.speed": number, "path.fill": string, "path.unzip": boolean,
 *   "path.colour_by_time": boolean, "path.show_driver": boolean, "path.show_coarser": boolean,
 *   "path.show_overview": boolean, "path.show_grid": boolean, "path.show_hit": boolean,
 *   "path.show_obstacle": boolean, "path.show_half_plane": boolean, "path.driver_reach": number,
 *   "path.show_outer": boolean, "path.show_mapped": boolean, "path.follow": number[][],
 *   "path.seeds": number, curves: number,
 *   "network.viewport": number[] | null, "network.depth": number, "network.panes": string,
 *   "network.walk_steps": number | null, "network.show_bounds": boolean,
 *   "network.show_height": boolean, "construction.viewport": number[] | null,
 *   "construction.steps": number, "construction.pattern": string, "construction.point": number[],
 *   "dimension.shown": boolean, "dimension.chart": string, "dimension.flow_samples": number,
 *   "dimension.visited": Visit[], "dimension.fit": number[] | null, "cardy.shown": boolean,
 *   "cardy.chart": string, "cardy.flow_samples": number, "cardy.visited": Visit[],
 *   "cardy.x": number, "cardy.height": number, "cardy.epsilon": number,
 *   "restriction.ratio": number, "style.line_width": number, "style.axes": boolean,
 *   "style.caption": boolean, "style.axis_labels": boolean, "style.colour_bar": boolean,
 *   "style.scale_bar": boolean, "style.panel_letters": boolean, "style.parameters": boolean,
 *   "style.text": string
 * }} Scene The settings that the page reads. It carries the others along.
 */
/** @typedef {Partial<Scene>} Changes */
/** @typedef {[kappa: number, method: string, ...rest: number[]]} Visit */
/** @typedef {"view" | "dimension" | "cardy"} Subject */

/**
 * @typedef {{paper: string, ink: string, faint: string, rule: string, ghost: number,
 *   series: string[], time: string[]}} Theme
 */

/**
 * @typedef {object} Program What the desktop program has written into the page.
 * @property {number} format of scene files
 * @property {Scene} defaults
 * @property {Theme} light
 * @property {Theme} dark
 * @property {{kappa: number, name: string}[]} models
 * @property {Record<string, {name: string, question: string, charts: [string, string][],
 *   sweep: number[]}>} panels
 */

/** It is filled in at the start of the page and of each worker. */
export const program = /** @type {Program} */ ({});

/** @type {(keyof Scene)[]} */
const sharedByCurves = [
  "kappa",
  "seed",
  "time",
  "driver",
  "geometry",
  "domain",
  "polygon",
  "from",
  "to",
];

/**
 * A text that is the same for two scenes if their Path views trace the same curve.
 * @param {Scene} scene
 */
export function curveName(scene) {
  const own =
    scene.driver === "brownian"
      ? [scene.tolerance, scene.to_target]
      : [scene.steps, scene.edited_steps, scene.unscaled, scene.refine, scene.curves];
  return JSON.stringify([sharedByCurves.map((key) => scene[key]), own]);
}

/** @type {WeakMap<Scene, import("./results.js").Results["about_curve"]>} */
const known = new WeakMap();

/**
 * Many controls ask this of each new scene, so the answer is kept.
 * @param {Scene} scene
 */
export function aboutCurve(scene) {
  const about = known.get(scene) ?? call("about_curve", scene);
  known.set(scene, about);
  return about;
}

/** @param {Scene} scene */
export const kappasOf = (scene) => [scene.kappa, ...scene.compared];

/** @param {Scene} scene */
export const viewportKey = (scene) => /** @type {const} */ (`${scene.view}.viewport`);

/** @param {Scene} scene */
export const boldSteps = (scene) => scene["network.walk_steps"] ?? scene["network.depth"];

/**
 * The first steps of the scene's walk, in + and -.
 * @type {(scene: Scene, count: number) => string}
 */
export const tosses = (scene, count) => call("tosses", scene, { count }).walk.slice(0, count);

/**
 * The changes that make these the first steps of the walk in every view.
 * @type {(scene: Scene, walk: string) => Changes}
 */
export function takingWalk(scene, walk) {
  const isOwn = walk === tosses({ ...scene, edited_steps: "" }, walk.length);
  return { driver: "walk", edited_steps: isOwn ? "" : walk };
}

/** @param {Scene} scene */
export const canShowHalfPlane = (scene) =>
  aboutCurve(scene).domain !== "half-plane" && scene.compared.length === 0;

/**
 * The length that is 1 on the rescaled path.
 * @param {Scene} scene
 */
export const lengthUnit = (scene) =>
  scene.driver === "walk" && scene.unscaled ? Math.sqrt(scene.steps) : 1;

/** @param {Scene} scene */
export const isOneCurve = (scene) => scene.driver !== "dyson";

/** @param {Scene} scene */
export const hasSides = (scene) =>
  isOneCurve(scene) && ["chordal", "dipolar"].includes(scene.geometry);

/** @param {Scene} scene */
export const canFollow = (scene) =>
  Boolean(aboutCurve(scene).isPlain) && isOneCurve(scene) && !scene["path.unzip"];

/** @param {Scene} scene */
export const followedPoints = (scene) => (canFollow(scene) ? scene["path.follow"] : []);

/**
 * Whether the plane after the map stands beside the curve.
 * @param {Scene} scene
 */
export const showsMapped = (scene) =>
  (scene["path.show_mapped"] || scene["path.follow"].length > 0) &&
  canFollow(scene) &&
  scene.compared.length === 0;

/**
 * At the curve's end the plane after the map is empty, so it first appears halfway.
 * @type {(scene: Scene, changes: Changes) => Changes}
 */
export const mapping = (scene, changes) =>
  scene["path.cursor"] === 1 && !showsMapped(scene) && showsMapped({ ...scene, ...changes })
    ? { ...changes, "path.cursor": 0.5 }
    : changes;

export const mostFollowed = 16;

/**
 * The changes that follow one more point. With too many, the oldest goes.
 * @type {(scene: Scene, z: import("./results.js").Point) => Changes}
 */
export const following = (scene, z) =>
  mapping(scene, { "path.follow": [...scene["path.follow"], [...z]].slice(-mostFollowed) });
