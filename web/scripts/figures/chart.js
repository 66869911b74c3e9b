// Paints a chart. Measurement is always points, and theory always dashed.

import { power } from "../labels.js";
import {
  paintAxes,
  paintAxisNames,
  roundStep,
  spaced,
  textRow,
  ticksBetween,
  withinMargins,
} from "./axes.js";
import { paintCaption } from "./caption.js";
import { isCrossed } from "./label_placer.js";
import { inset, outline, toPage, toWorld, unitOf } from "./pane.js";
import { textWidth, type, withAlpha } from "./sheet.js";

/** @import {Numbers} from "../results.js" */
/** @import {Painted, Request} from "./figure.js" */
/** @import {Pane} from "./pane.js" */
/** @import {Sheet} from "./sheet.js" */

/**
 * @typedef {{title: string, low: number, high: number, ticks: import("./axes.js").Tick[]}} Axis A
 *   logarithmic axis is a linear one of logarithms.
 */
/**
 * @typedef {{kind: "points" | "fit" | "theory", name: string, rows: number[][]}} Series A row is x
 *   and y, and for a point the two ends of its bar.
 */

/**
 * @typedef {object} Chart
 * @property {Axis} x
 * @property {Axis} y
 * @property {Series[]} series
 * @property {number[]} [band] the fit range along x
 * @property {string} [message] it stands in the middle when there is nothing to show
 */

/**
 * @typedef {object} Reading What a chart says in words.
 * @property {string} headline the result
 * @property {string[]} setting what was measured
 * @property {string} remark how to read the result
 * @property {boolean} isSampling
 */

/** @type {(title: string, low: number, high: number, divisions?: number) => Axis} */
export const linearAxis = (title, low, high, divisions = 5) => ({
  title,
  low,
  high,
  ticks: ticksBetween(low, high, roundStep((high - low) / divisions), 8).marks,
});

/** @type {(title: string, low: number, high: number) => Axis} */
export function decadeAxis(title, low, high) {
  const ticks = [];
  for (let value = Math.ceil(low); value <= high; ++value)
    ticks.push({ value, label: value === 0 ? "1" : value === 1 ? "10" : power(10, value) });
  return { title, low, high, ticks };
}

/** @type {(f: (x: number) => number, low: number, high: number) => number[][]} */
export const graphOf = (f, low, high) =>
  Array.from({ length: 81 }, (_, i) => low + ((high - low) * i) / 80).map((x) => [x, f(x)]);

/**
 * A point whose bar is one standard error each way.
 * @type {(x: number, estimate: Numbers) => number[]}
 */
export const estimateRow = (x, [value, error]) => [
  x,
  value,
  value - (error || 0),
  value + (error || 0),
];

/**
 * The lowest and the highest of some points, their bars and further values.
 * @type {(rows: number[][], ...values: number[]) => number[]}
 */
export function rangeOf(rows, ...values) {
  const all = [...rows.flatMap((row) => row.slice(1)), ...values].filter(Number.isFinite);
  return [Math.min(...all), Math.max(...all)];
}

/** @type {(series: Series) => number[]} */
const linesOf = ({ kind, rows }) =>
  rows.flatMap(([x, y, low, high]) => (kind === "points" ? [x, low, x, high, NaN, NaN] : [x, y]));

/** @type {(sheet: Sheet, pane: Pane, series: Series) => void} */
function paintSeries(sheet, pane, series) {
  const colour = series.kind === "theory" ? sheet.theme.ink : sheet.theme.series[0];
  if (series.kind !== "points")
    return sheet.lines(pane, linesOf(series), colour, 1.2, series.kind === "theory");
  const cap = 2.2 * unitOf(pane);
  for (const [x, y, low, high] of series.rows) {
    const bar = [
      x - cap,
      low,
      x + cap,
      low,
      NaN,
      NaN,
      x,
      low,
      x,
      high,
      NaN,
      NaN,
      x - cap,
      high,
      x + cap,
      high,
    ];
    if (low < high) sheet.lines(pane, bar, withAlpha(colour, 0.75), 0.9);
    sheet.dot(pane, [x, y], 3.8, colour);
  }
}

/**
 * It goes into the first corner where it covers no data, or else the first of all.
 * @type {(sheet: Sheet, pane: Pane, all: Series[]) => void}
 */
function paintLegend(sheet, pane, all) {
  const entries = all.filter(({ name, rows }) => name && rows.length > 0);
  const key = 16;
  const width = key + 5 + Math.max(...entries.map(({ name }) => textWidth(name, type.small)));
  const height = textRow * entries.length;
  const room = inset(pane.rect, 7, 3, 4, 4);
  const corners = [
    [1, 1],
    [0, 1],
    [1, 0],
    [0, 0],
  ].map(([across, down]) => ({
    x: room.x + across * (room.width - width),
    y: room.y + down * (room.height - height),
    width,
    height,
  }));
  const box =
    corners.find(
      (corner) =>
        !all.some((series) => isCrossed(pane, linesOf(series), inset(corner, -4, -2, -4, -2))),
    ) ?? corners[0];
  entries.forEach(({ kind, name }, i) => {
    const y = box.y + textRow * (i + 0.5);
    const places = kind === "points" ? [key / 2] : [0, key];
    sheet.text(box.x + key + 5, y, name, { size: type.small, onPaper: true });
    paintSeries(sheet, pane, {
      kind,
      name,
      rows: places.map((x) => toWorld(pane, [box.x + x, y])),
    });
  });
}

/**
 * @type {(sheet: Sheet, request: Request, name: string, chart: Chart, reading: Reading) => Painted}
 */
export function paintChart(
  sheet,
  { scene: given, isSaved },
  name,
  { x, y, series, band, message },
  reading,
) {
  const { theme } = sheet;
  const { headline, setting, remark, isSampling } = reading;
  // On the page the result is text under the chart.
  const scene = {
    ...given,
    "style.axes": true,
    "style.caption": Boolean(isSaved) && given["style.caption"],
  };
  sheet.margin =
    textRow + 8 + Math.max(20, ...y.ticks.map(({ label }) => textWidth(label, type.small)));
  const rect = withinMargins(
    sheet,
    scene,
    paintCaption(sheet, scene, { titles: [headline], details: setting }),
    0,
  );
  /** @type {Pane} */
  const pane = {
    role: "chart",
    index: 0,
    rect,
    world: [x.low, y.low, x.high, y.high],
    floor: -Infinity,
  };
  if (band)
    sheet.fill(pane, outline([band[0], y.low, band[1], y.high]), withAlpha(theme.series[0], 0.09));
  const grid = withAlpha(theme.rule, 0.6);
  for (const { value } of spaced(pane, x.ticks, 0))
    sheet.rule(toPage(pane, [value, 0])[0], rect.y, 0, rect.height, grid);
  for (const { value } of spaced(pane, y.ticks, 1))
    sheet.rule(rect.x, toPage(pane, [0, value])[1], rect.width, 0, grid);
  paintAxes(sheet, pane, x.ticks, y.ticks, theme.faint);
  if (scene["style.axis_labels"]) paintAxisNames(sheet, rect, x.title, y.title);
  // Points lie over lines.
  for (const each of [...series].reverse()) paintSeries(sheet, pane, each);
  paintLegend(sheet, pane, series);
  if (message)
    sheet.text(rect.x + rect.width / 2, rect.y + rect.height / 2, message, {
      across: 0.5,
      colour: theme.faint,
      onPaper: true,
    });
  const description = [`${name} chart: ${y.title} against ${x.title}`, headline, setting.join(", ")]
    .filter(Boolean)
    .join(". ");
  return {
    facts: {
      panes: [],
      description,
      headline,
      notice: [setting.join(", "), remark].filter(Boolean).join(". "),
      isSampling,
    },
  };
}
