// The chance that the curve will pass to the left of each followed point, against time.

import { call } from "../core.js";
import { counted, estimateLabel, fixed } from "../labels.js";
import { paintAbove, paintAxes, paintAxisNames, ticksBetween, withinMargins } from "./axes.js";
import { clockAxis } from "./driver_plot.js";
import { pointsOf } from "./followed.js";
import { clamp, inset } from "./pane.js";
import { withAlpha } from "./sheet.js";

/** @import {Numbers, Point} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {PathPane} from "./path_figure.js" */
/** @import {Sheet} from "./sheet.js" */

/**
 * Returns the room that is left, and the strip. It has a time axis of its own unless it stands on
 * the driver's strip.
 * @type {(sheet: Sheet, scene: Scene, area: Rect, hasTimeAxis: boolean) => [Rect, Rect]}
 */
export function takeMartingaleStrip(sheet, scene, area, hasTimeAxis) {
  const inside = withinMargins(sheet, scene, area, 1);
  const bottom = hasTimeAxis ? inside.y + inside.height : area.y + area.height - 6;
  const share = hasTimeAxis ? 0.52 : 0.3;
  const height = clamp(share * area.height - 40, 30, 430 * share);
  const strip = { ...inside, y: bottom - height, height };
  return [inset(area, 0, 0, 0, area.height - (strip.y - inside.y)), strip];
}

/**
 * Paints the other seeds, of which each request adds some. Returns the notes on their mean.
 * @type {(at: PathPane, z: Point, colour: string, isQuick: boolean) => {notes: string[],
 *   isSampling: boolean}}
 */
function paintSeeds({ sheet, scene, pane, path, stretch }, z, colour, isQuick) {
  const more = isQuick || path.isPreview ? 0 : 8;
  const { count, graphs, mean, error } = call("martingales", scene, path, { z, more });
  const isSampling = more > 0 && count < scene["path.seeds"];
  if (!graphs) return { notes: [], isSampling };
  /** @param {Numbers} graph */
  const played = (graph) =>
    graph.slice(0, 2 + 2 * Math.floor(stretch.plotted[0] * (mean.length / 2 - 1) + 1e-6));
  const others = graphs.slice(1, 200).flatMap((graph) => [...played(graph), NaN, NaN]);
  sheet.lines(pane, others, withAlpha(colour, count > 20 ? 0.3 : 0.45), 0.7);
  sheet.lines(pane, played(mean), sheet.theme.ink, 2.2);
  sheet.lines(pane, [0, mean[1], 1, mean[1]], sheet.theme.ink, 1, true);
  const ends = `${fixed(mean[1], 3)} at t = 0, ${estimateLabel([mean[mean.length - 1], error])} at the right end`;
  return {
    notes: [`bold: mean of ${counted(count, "seed")}, ${ends}`, `mean ${ends}`],
    isSampling,
  };
}

/**
 * @type {(of: PathPane, strip: Rect, hasTimeAxis: boolean, isQuick: boolean) => {pane: Pane,
 *   note: string, isSampling: boolean}}
 */
export function paintMartingales(of, strip, hasTimeAxis, isQuick) {
  const { sheet, scene, path, named, stretch } = of;
  /** @type {Pane} */
  const pane = { ...of.pane, role: "chart", rect: strip, world: [0, -0.06, 1, 1.06] };
  if (scene["style.axes"]) {
    const [x, name] = clockAxis(of, strip.width);
    const marks = x.map(({ value, label }) => ({ value, label: hasTimeAxis ? label : "" }));
    paintAxes(sheet, pane, marks, ticksBetween(0, 1, strip.height > 44 ? 0.5 : 1).marks);
    if (scene["style.axis_labels"]) paintAxisNames(sheet, strip, hasTimeAxis ? name : "", "left");
  }
  const style = { colour: sheet.theme.faint };
  if (!(scene.kappa > 0 && scene.kappa < 8)) {
    const note = "the chance of passing left of z is known for 0 < κ < 8 only";
    paintAbove(sheet, pane, 0, [note, "needs 0 < κ < 8"], style);
    return { pane, note, isSampling: false };
  }

  const inside = pointsOf(of).all.filter(({ isOnAxis }) => !isOnAxis);
  const { notes, isSampling } =
    scene["path.seeds"] > 1 && stretch.isWhole
      ? paintSeeds({ ...of, pane }, inside[0].z, inside[0].colour, isQuick)
      : { notes: [], isSampling: false };
  const values = inside.map(({ number, colour, name }) => {
    const { graph } = call("left_graph", scene, path, named, { number });
    sheet.lines(pane, graph, colour, 1.3 * scene["style.line_width"]);
    sheet.dot(pane, graph.slice(-2), 4, colour);
    return `${fixed(graph.at(-1) ?? 0, 2)} for ${name}`;
  });
  const chance = "the chance that the curve will pass left of z";
  const texts = notes[0]
    ? [`${chance}; ${notes[0]}`, ...notes]
    : [`${chance}, given the curve so far`, chance, "left of z"];
  paintAbove(sheet, pane, 0, texts, style);
  return { pane, note: `${texts[0]}; it is now ${values.join(", ")}`, isSampling };
}
