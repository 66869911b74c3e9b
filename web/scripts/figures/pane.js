// A pane is a rectangle of the page that shows a rectangle of some plane.

import { call } from "../core.js";
import { pointLabel } from "../labels.js";

/** @import {Box, Numbers, Point} from "../results.js" */
/** @typedef {{x: number, y: number, width: number, height: number}} Rect */

/**
 * @typedef {object} Pane
 * @property {"plane" | "source" | "image" | "driver" | "lattice" | "chart"} role
 * @property {number} index which of the scene's κ it shows
 * @property {Rect} rect
 * @property {Box} world
 * @property {number} floor the height under which its plane needs no room
 */

/** @param {Box} box */
export const widthOf = (box) => box[2] - box[0];
/** @param {Box} box */
export const heightOf = (box) => box[3] - box[1];
/** @param {Box} box */
export const centreOf = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
/** @type {(box: Box, by: Point) => number[]} */
export const moved = (box, by) => [...box].map((side, i) => side + by[i % 2]);
/** @type {(box: Box, by: number) => number[]} */
export const grown = (box, by) => [...box].map((side, i) => side + (i < 2 ? -by : by));
/** @type {(box: Box, z: Point) => boolean} */
export const holds = (box, [x, y]) => x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
/** @param {Box} box */
export const outline = ([left, bottom, right, top]) => [
  left,
  bottom,
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
];
/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/**
 * The box round some boxes, points or rows of points.
 * @param {...(Numbers | undefined)} parts
 */
export function around(...parts) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const part of parts) {
    part?.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], value);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value);
    });
  }
  return box;
}

/** @param {Numbers} row */
export const pointsIn = (row) =>
  Array.from({ length: row.length / 2 }, (_, i) => [row[2 * i], row[2 * i + 1]]);

/**
 * An arc about a centre, from the angle 0.
 * @type {(centre: Point, radius: number, angle: number) => number[]}
 */
export const arc = ([x, y], radius, angle) =>
  Array.from({ length: 65 }, (_, i) => (angle * i) / 64).flatMap((turn) => [
    x + radius * Math.cos(turn),
    y + radius * Math.sin(turn),
  ]);

/** @type {(rect: Rect, left: number, top: number, right: number, bottom: number) => Rect} */
export const inset = ({ x, y, width, height }, left, top, right, bottom) => ({
  x: x + left,
  y: y + top,
  width: Math.max(8, width - left - right),
  height: Math.max(8, height - top - bottom),
});

/** @type {(a: Rect, b: Rect) => boolean} */
export const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** @type {(outer: Rect, inner: Rect) => boolean} */
export const encloses = (outer, inner) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/**
 * The length in the plane of one unit of the page.
 * @param {Pane} pane
 */
export const unitOf = (pane) => widthOf(pane.world) / pane.rect.width;

/** @type {(pane: Pane, z: Point) => number[]} */
export const toPage = ({ rect, world }, [x, y]) => [
  rect.x + ((x - world[0]) * rect.width) / widthOf(world),
  rect.y + ((world[3] - y) * rect.height) / heightOf(world),
];

/** @type {(pane: Pane, place: Point) => number[]} */
export const toWorld = ({ rect, world }, [x, y]) => [
  world[0] + ((x - rect.x) * widthOf(world)) / rect.width,
  world[3] - ((y - rect.y) * heightOf(world)) / rect.height,
];

/** @type {(pane: Pane, box: Box) => Pane} */
export const showing = (pane, box) => ({
  ...pane,
  world: call("show_view", pane.rect, { floor: pane.floor, box }).view,
});

/**
 * A point, with as many digits as the pane can show.
 * @type {(pane: Pane, z: Point) => string}
 */
export const placeLabel = (pane, z) =>
  pointLabel(z, clamp(Math.ceil(-Math.log10(unitOf(pane))), 0, 17));
