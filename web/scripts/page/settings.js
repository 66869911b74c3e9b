// Reads settings as people type them. The ranges and their messages are those of core.

import { call } from "../core.js";
import { mostFollowed, program } from "../scene.js";

/** @import {Scene} from "../scene.js" */
/**
 * @typedef {(text: string, key: string) => unknown} Reader It throws an Error that names the rule.
 */

/** @type {(key: string, allowed: string, text: string) => never} */
function refuse(key, allowed, text) {
  throw new Error(
    `${key} must be ${allowed}, not '${text.length > 40 ? `${text.slice(0, 40)}…` : text}'`,
  );
}

/** @type {(range: string) => (text: string) => number} */
const number = (range) => (text) => Number(call("read_number", { range, text }).text);

/**
 * A seed that a double cannot hold stays text.
 * @type {Reader}
 */
function seed(text) {
  const digits = call("read_number", { range: "seed", text }).text;
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
}

/** @type {(...names: string[]) => Reader} */
const choice =
  (...names) =>
  (text, key) =>
    names.includes(text) ? text : refuse(key, `one of ${names.join(", ")} on this page`, text);

/** @type {Reader} */
const flag = (text, key) =>
  text === "true" || (text !== "false" && refuse(key, "true or false", text));

/** @type {(read: Reader) => Reader} */
const optional = (read) => (text, key) => (text === "" || text === "null" ? null : read(text, key));

/** @param {unknown} value */
const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));

/**
 * Items with commas or semicolons between them, or a list in JSON.
 * @type {(text: string) => string[] | null}
 */
function itemsOf(text) {
  if (!text.startsWith("["))
    return text.trim() === "" ? [] : text.split(text.includes(";") ? ";" : ",");
  try {
    return JSON.parse(text).map(asText);
  } catch {
    return null;
  }
}

/** @type {(read: Reader, least: number, most?: number) => (text: string, key: string) => any[]} */
const list =
  (read, least, most = least) =>
  (text, key) => {
    const items = itemsOf(text);
    if (!items || items.length < least || items.length > most)
      refuse(key, `a list of ${least === most ? "" : `${least} to `}${most} values`, text);
    return items.map((item) => read(item, key));
  };

const point = list(number("coordinate"), 2);

/** @type {Reader} */
function box(text, key) {
  const sides = list(number("coordinate"), 4)(text, key);
  const least = 1e-14 * Math.max(1, ...sides.map(Math.abs));
  const isVisible = sides[2] - sides[0] >= least && sides[3] - sides[1] >= least;
  return isVisible
    ? sides
    : refuse(key, "left, bottom, right and top of a visible rectangle", text);
}

/** @type {(...readers: Reader[]) => Reader} */
const row =
  (...readers) =>
  (text, key) =>
    list(asText, readers.length)(text, key).map((item, i) => readers[i](item, key));

/** @type {Reader} */
function fitRange(text, key) {
  const levels = list(number("box_level"), 2)(text, key);
  return levels[0] < levels[1] ? levels : refuse(key, "two rising levels", text);
}

/** @type {Reader} */
function cardyKappa(text, key) {
  const kappa = number("kappa")(text);
  return kappa > 4 && kappa < 8
    ? kappa
    : refuse(key, "a list of values of kappa between 4 and 8", text);
}

/**
 * Commas part the x and y of a point, and semicolons the points.
 * @type {Reader}
 */
function followed(text, key) {
  const listed = text.startsWith("[") || text === "" ? text : JSON.stringify(text.split(";"));
  const points = list(point, 0, mostFollowed)(listed, key);
  return points.every(([, y]) => y >= 0) ? points : refuse(key, "on the axis or above it", text);
}

/** @type {Partial<Record<keyof Scene, Reader>>} */
const readers = {
  kappa: number("kappa"),
  seed,
  compared: list(number("kappa"), 0, 3),
  "sweep.from": number("kappa"),
  "sweep.to": number("kappa"),
  view: choice("path", "network", "construction"),
  driver: choice("walk", "brownian", "dyson"),
  curves: number("curves"),
  steps: number("steps"),
  time: number("time"),
  tolerance: number("tolerance"),
  edited_steps: (text) => call("read_walk", { text }).walk,
  refine: optional(number("refine")),
  geometry: choice("chordal", "radial", "dipolar", "whole-plane"),
  domain: optional(choice("half-plane", "disc", "strip", "square", "triangle", "polygon")),
  polygon: list(point, 0, 2000),
  from: optional(point),
  to: optional(point),
  "path.viewport": optional(box),
  "path.foci": list(row(box, point), 0, 64),
  "path.cursor": number("cursor"),
  "path.clock": choice("time", "step"),
  "path.speed": number("speed"),
  "path.fill": choice("none", "sides", "hull"),
  "path.follow": followed,
  "path.seeds": number("seeds"),
  "path.driver_reach": number("driver_reach"),
  "network.viewport": optional(box),
  "network.depth": number("network_depth"),
  "network.walk_steps": optional(number("walk_steps")),
  "network.panes": choice("both", "network", "lattice"),
  "construction.viewport": optional(box),
  "construction.steps": number("slits"),
  "construction.pattern": choice("checkerboard", "grid"),
  "construction.point": point,
  "dimension.chart": choice("counts", "steps", "kappa"),
  "dimension.flow_samples": number("samples"),
  "dimension.fit": optional(fitRange),
  "dimension.visited": list(row(number("kappa"), choice("boxes", "refinement", "flow")), 0, 64),
  "cardy.chart": choice("probability", "kappa", "triangle"),
  "cardy.flow_samples": number("samples"),
  "cardy.visited": list(
    row(cardyKappa, choice("path", "flow"), number("x"), number("height")),
    0,
    64,
  ),
  "cardy.x": number("x"),
  "cardy.height": number("height"),
  "cardy.epsilon": number("epsilon"),
  "restriction.ratio": number("obstacle_ratio"),
  "style.line_width": number("line_width"),
};

const flags =
  /^(unscaled|to_target|path\.(unzip|colour_by_time|show_(?!flow).*)|network\.show_.*|(dimension|cardy)\.shown|style\.(axes|caption|axis_labels|colour_bar|scale_bar|panel_letters|parameters))$/;

/** @param {string} key */
export const isSetting = (key) => Object.hasOwn(program.defaults, key);

/** @type {(key: string) => Reader | undefined} */
const readerOf = (key) =>
  !isSetting(key) ? undefined : flags.test(key) ? flag : readers[/** @type {keyof Scene} */ (key)];

/** @param {string} key */
export const canChange = (key) => readerOf(key) !== undefined;

/**
 * Throws an Error that says what is wrong.
 * @type {(key: string, text: string, name?: string) => unknown}
 */
export function readSetting(key, text, name = key) {
  const read = readerOf(key);
  if (read) return read(text, name);
  throw new Error(
    isSetting(key)
      ? `${key} can be changed only in the desktop program`
      : `there is no setting '${key.slice(0, 40)}'`,
  );
}

/**
 * The text that `readSetting` takes back to the same value.
 * @type {(value: unknown) => string}
 */
export function settingText(value) {
  if (value === 8 / 3 || value === 16 / 3) return `${Math.round(3 * Number(value))}/3`;
  if (Array.isArray(value) && !value.some(Array.isArray)) return value.map(settingText).join(",");
  return value === null ? "" : asText(value);
}
