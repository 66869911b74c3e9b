// The driver's plot under a path, with the bar that explains the colours.

import { call } from "../core.js";
import { kappaLabel, short } from "../labels.js";
import { followedPoints, isOneCurve } from "../scene.js";
import {
  axisTitle,
  paintAbove,
  paintAxes,
  paintAxisNames,
  roundStep,
  ticksBetween,
  withinMargins,
} from "./axes.js";
import { clamp, heightOf, inset, toPage } from "./pane.js";
import { fitting, type } from "./sheet.js";

/** @import {Box} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {PathPane} from "./path_figure.js" */
/** @import {Sheet} from "./sheet.js" */

/** @param {Scene} scene */
const barHeight = (scene) =>
  scene["style.axes"] && scene["style.colour_bar"] && scene["path.colour_by_time"] ? 5 : 0;

/**
 * The part of the driver's pane that lies above the colour bar.
 * @type {(scene: Scene, pane: Pane) => Pane}
 */
export function aboveColourBar(scene, pane) {
  const bar = barHeight(scene);
  const [left, bottom, right, top] = pane.world;
  const raised = bottom + ((top - bottom) * bar) / pane.rect.height;
  return { ...pane, rect: inset(pane.rect, 0, 0, 0, bar), world: [left, raised, right, top] };
}

/**
 * Returns the room that is left for the planes, and the strip for the plot and the bar.
 * @type {(sheet: Sheet, scene: Scene, area: Rect) => [Rect, Rect | null]}
 */
export function takeDriverStrip(sheet, scene, area) {
  const hasPlot = scene["path.show_driver"];
  // A plot of several lines needs more room.
  const isFull = !isOneCurve(scene) || followedPoints(scene).some(([, y]) => y === 0);
  const plot = clamp(
    (isFull ? 0.32 : 0.2) * area.height - 40,
    area.height < 220 ? 20 : 36,
    isFull ? 190 : 110,
  );
  const height = barHeight(scene) + (hasPlot ? plot : 0);
  if (height === 0) return [area, null];
  const inside = withinMargins(sheet, scene, area, hasPlot && scene.compared.length > 0 ? 1 : 0);
  const strip = { ...inside, y: inside.y + inside.height - height, height };
  return [inset(area, 0, 0, 0, area.height - (strip.y - inside.y)), strip];
}

/**
 * Ticks at places along the stretch, and their axis's name.
 * @type {(at: PathPane, width: number) => [import("./axes.js").Tick[], string]}
 */
export function clockAxis({ path, stretch: { first, length, isWhole } }, width) {
  const isByTime = !path.isEndless;
  const isBrief = isByTime && !isWhole && length < 1e-3;
  const start = isBrief ? 0 : first;
  const step = roundStep((length * clamp(width / 6, 50, 80)) / width);
  const ticks = ticksBetween(
    start,
    start + length,
    isByTime ? step : Math.max(1, step),
    isBrief ? 4 : 11,
  );
  const name = isBrief
    ? `time since t ≈ ${short(first, 5)}${ticks.unit ? `, in units of ${ticks.unit}` : ""}`
    : axisTitle(ticks, isByTime ? "time t" : "step n");
  return [
    ticks.marks.map(({ value, label }) => ({ value: (value - start) / length, label })),
    name,
  ];
}

/** @type {(at: PathPane, pane: Pane) => void} */
function paintGraph({ sheet, scene, stretch, colours, named, coarser }, pane) {
  const width = scene["style.line_width"];
  const { whole, runs } = call("driver_graph", scene, named);
  if (stretch.isPlaying || !stretch.isWhole) sheet.lines(pane, whole, sheet.ghost, 1);
  if (coarser && stretch.isWhole)
    sheet.lines(
      pane,
      call("driver_graph", scene, coarser, { colours: 1 }).whole,
      sheet.ghost,
      1.6 * width,
    );
  // Many lines are thinner, so that the gaps between them show.
  const widest = isOneCurve(scene) ? 2 : pane.rect.height / 3 / scene.curves;
  runs.forEach((run, i) => sheet.lines(pane, run, colours[i], Math.min(width, widest, 2)));
  if (!stretch.isPlaying) return;
  sheet.rule(toPage(pane, stretch.plotted)[0], pane.rect.y, 0, pane.rect.height, sheet.theme.faint);
  if (isOneCurve(scene)) sheet.dot(pane, stretch.plotted, 4, sheet.theme.ink);
}

/**
 * Returns the plot's pane, or null if there is only the bar.
 * @type {(at: PathPane, strip: Rect, wholeRange: Box) => Pane | null}
 */
export function paintDriverPlot(at, strip, wholeRange) {
  const { sheet, scene, path, stretch, colours } = at;
  const hasPlot = scene["path.show_driver"];
  const bar = barHeight(scene);
  const plot = strip.height - bar;
  const range = stretch.isWhole ? wholeRange : stretch.driverRange;
  const spare = heightOf(range) > 1e-14 * Math.abs(range[3]) ? 0.08 * heightOf(range) : 1;
  const height = heightOf(range) + 2 * spare;
  const top = range[3] + spare;
  // The axes go round the plot and the bar together.
  /** @type {Pane} */
  const pane = {
    role: "driver",
    index: at.pane.index,
    rect: strip,
    world: [0, top - height * (hasPlot ? 1 + bar / plot : 1), 1, top],
    floor: -Infinity,
  };
  if (hasPlot && scene.compared.length > 0)
    paintAbove(sheet, pane, 0, [`the driver at κ = ${kappaLabel(scene.kappa)}`], {
      colour: sheet.theme.faint,
    });
  if (scene["style.axes"]) {
    const [x, name] = clockAxis(at, strip.width);
    // A very low plot has room for two labels only if it can choose them near its edges.
    const share = plot < 36 ? 0.04 : Math.min(0.17, 16 / plot);
    const y = hasPlot
      ? ticksBetween(top - height, top, roundStep(height * share), sheet.isNarrow ? 4 : 6)
      : { marks: [] };
    paintAxes(sheet, pane, x, y.marks);
    // The plot is too low for a long name beside it.
    const isDerived = hasPlot && (y.unit || path.isEndless);
    const names = isDerived
      ? [`${name};  U′ = ${axisTitle(y, path.isEndless ? "U/√(1 + t)" : "U")}`, name]
      : [name];
    if (scene["style.axis_labels"])
      paintAxisNames(
        sheet,
        strip,
        fitting(names, strip.width, type.normal),
        !hasPlot ? "" : isDerived ? "U′" : isOneCurve(scene) ? "U" : "X",
      );
    if (hasPlot && range[1] <= 0 && range[3] >= 0)
      sheet.rule(strip.x, toPage(pane, [0, 0])[1], strip.width, 0, sheet.theme.rule);
  }
  // Each colour runs to the bar's end, so that no seam shows between two.
  for (let i = 0; bar > 0 && i < colours.length; i += 2) {
    const start = strip.width * stretch.colourPlaces[i];
    sheet.rect(
      { x: strip.x + start, y: strip.y + plot, width: strip.width - start, height: bar },
      colours[i],
    );
  }
  if (!hasPlot) return null;
  paintGraph(at, pane);
  return pane;
}
