// The followed points in the plane, in the plane after the map, and on the driver's plot.

import { call } from "../core.js";
import { short } from "../labels.js";
import { followedPoints } from "../scene.js";
import { paintAbove } from "./axes.js";
import { aboveColourBar } from "./driver_plot.js";
import { LabelPlacer } from "./label_placer.js";
import { pointsIn } from "./pane.js";
import { withAlpha } from "./sheet.js";

/** @import {Point} from "../results.js" */
/** @import {PathPane} from "./path_figure.js" */

/**
 * The followed points, each with its name and colour, and with the step and the time at which the
 * hull covers it.
 * @param {PathPane} at
 */
export function pointsOf({ sheet, scene, path, stretch }) {
  const { swallowed = [], resolution } = call("following", scene, path);
  const all = followedPoints(scene).map((z, number, { length }) => ({
    z,
    number,
    isOnAxis: z[1] === 0,
    name:
      (z[1] === 0 ? "x" : "z") +
      String(length > 1 ? number + 1 : "").replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]),
    // The first colours are those that the time scale lacks.
    colour: sheet.theme.series[[2, 0, 1, 5, 3, 4][number % 6]],
    isSwallowed: swallowed[number][0] <= stretch.step,
    time: swallowed[number][1],
  }));
  return { all, resolution };
}

/**
 * A swallowed point is hollow.
 * @type {(at: PathPane, z: Point, point: {colour: string, isSwallowed: boolean}) => void}
 */
function mark({ sheet, pane }, z, { colour, isSwallowed }) {
  sheet.dot(pane, z, 5, colour);
  if (isSwallowed) sheet.dot(pane, z, 2, sheet.theme.paper);
}

/** @param {string} name */
const imageOf = (name) => ["g", { lower: "t" }, `(${name})`];

/** @param {PathPane} at */
function swallowingNotes(at) {
  const { all, resolution } = pointsOf(at);
  const isSimple = at.scene.kappa <= 4;
  const verb = isSimple ? " nearly hit" : " swallowed";
  const gone = all.filter(({ isSwallowed }) => isSwallowed);
  const detail = `, at the resolution ${short(resolution, 2)}`;
  if (gone.length === 0) {
    const none = "no point is swallowed";
    const gaps = at.scene.driver === "walk" && !isSimple ? "; a walk leaves wide gaps" : "";
    return [none + detail + gaps, none + detail, none, "none swallowed"];
  }
  const timed = gone
    .map(({ name, time }, i) => `${name}${i === 0 ? verb : ""} at t = ${short(time, 2)}`)
    .join(", ");
  return [timed + detail, timed, gone.map(({ name }) => name).join(", ") + verb];
}

/** @type {import("./path_overlays.js").Overlay} */
export const followed = {
  isShown: (scene) => followedPoints(scene).length > 0,
  isOver: true,
  hasNote: true,
  hasLabelsUnderAxis: true,
  handles: ({ scene }) =>
    followedPoints(scene).map((z, number) => ({ name: "followed", number, z })),
  paint(at, noteRow) {
    const { sheet, pane } = at;
    const labels = new LabelPlacer(sheet, pane, []);
    for (const point of pointsOf(at).all) {
      mark(at, point.z, point);
      labels.put(point.z, [0, point.isOnAxis ? -1 : 1], point.name, point.colour);
    }
    const notes = swallowingNotes(at);
    paintAbove(sheet, pane, noteRow, notes, { colour: sheet.theme.faint });
    return notes[0];
  },
};

/**
 * The images of the points and of the curve so far. `paintRest` paints the rest of the curve.
 * @type {(at: PathPane, paintRest: () => void) => string}
 */
export function paintMapped(at, paintRest) {
  const { sheet, scene, pane, path, named, stretch } = at;
  const { laid, tracks = [] } = call("mapped_points", scene, path, named);
  sheet.lines(pane, laid, sheet.theme.faint, 3.5);
  paintRest();
  const labels = new LabelPlacer(sheet, pane, []);
  labels.put([stretch.position, 0], [0, -1], ["U", { lower: "t" }]);
  for (const point of pointsOf(at).all) {
    const track = tracks[point.number];
    const image = track.slice(-4, -2);
    sheet.lines(pane, track, withAlpha(point.colour, 0.6), 0.8 * scene["style.line_width"]);
    mark(at, image, point);
    labels.put(image, [0, point.isOnAxis ? -1 : 1], imageOf(point.name), point.colour);
  }
  const capacity = `capacity 2t = ${short(2 * stretch.time, 3)}`;
  const notes = [
    `the grey bar is the curve so far, which has the ${capacity}`,
    `grey: the curve so far, of ${capacity}`,
    capacity,
  ];
  paintAbove(sheet, pane, 0, notes, { colour: sheet.theme.faint });
  return `in the plane after the map, ${notes[0]}`;
}

/**
 * The images of the points of the axis, on the driver's plot.
 * @param {PathPane} at
 */
export function paintAxisImages(at) {
  const { sheet, scene, pane, path, named } = at;
  const points = pointsOf(at).all.filter(({ isOnAxis }) => isOnAxis);
  if (points.length === 0) return;
  const graphs = points.map((point) => {
    const { before, after } = call("axis_graphs", scene, path, named, point);
    sheet.lines(pane, after, withAlpha(point.colour, 0.3), 1);
    sheet.lines(pane, before, point.colour, 1.3 * scene["style.line_width"]);
    if (point.isSwallowed && before.length > 0) mark(at, before.slice(-2), point);
    return before;
  });

  const driver = call("driver_graph", scene, named).whole;
  const labels = new LabelPlacer(sheet, aboveColourBar(scene, pane), [driver, ...graphs]);
  points.forEach((point, i) => {
    const graph = pointsIn(graphs[i]);
    if (graph.length === 0) return;
    const towards = [0, point.z[0] < 0 ? -1 : 1];
    labels.put(graph[graph.length >> 1], towards, imageOf(point.name), point.colour);
  });
}
