// The Dimension panel, by the flow of one point.

import { call } from "../core.js";
import { counted, fixed, kappaLabel, power, resultHeadline, short } from "../labels.js";
import { decadeAxis, estimateRow, graphOf, linearAxis, paintChart, rangeOf } from "./chart.js";
import { sample } from "./sampling.js";

/** @import {Axis, Chart, Series} from "./chart.js" */
/** @typedef {import("../results.js").Results["dimension"] & {kappa: number}} Tally */

/**
 * The scale 2⁻ᵏ stands at x = −k.
 * @type {(tally: Tally) => Axis}
 */
function scaleAxis({ levels: [coarsest, finest] }) {
  const ticks = [];
  for (let level = finest; level >= coarsest; --level)
    ticks.push({ value: -level, label: level === 0 ? "1" : power(2, -level) });
  return { title: "distance ε", low: -finest - 0.4, high: -coarsest + 0.4, ticks };
}

/** @type {(tallies: Tally[]) => Chart} */
function countsChart([tally]) {
  const { counts = [], fit, estimate, exact } = tally;
  const x = scaleAxis(tally);
  const rows = counts.map(([level, ...logarithms]) => [
    -level,
    ...logarithms.map((log2) => log2 * Math.log10(2)),
  ]);
  /** @type {Series[]} */
  const series = [{ kind: "points", name: "", rows }];
  if (estimate) {
    // Both lines go through the middle of the fitted points.
    const fitted = rows.filter(([place]) => -place >= fit[0] && -place <= fit[1]);
    const [midX, midY] = [0, 1].map(
      (i) => fitted.reduce((sum, row) => sum + row[i], 0) / fitted.length,
    );
    /** @param {number} slope */
    const line = (slope) =>
      graphOf((place) => midY - slope * Math.log10(2) * (place - midX), x.low, x.high);
    series.push(
      { kind: "fit", name: `fit, slope ${fixed(-estimate[0], 2)}`, rows: line(estimate[0]) },
      { kind: "theory", name: `exact, slope ${fixed(-exact, 2)}`, rows: line(exact) },
    );
  }
  const [low, high] = rangeOf(rows, 1.1, 1.8);
  return {
    x,
    y: decadeAxis("chance / ε²", low - 0.2, high + 0.3),
    series,
    band: [-fit[1], -fit[0]],
  };
}

/** @type {(tallies: Tally[]) => Chart} */
function slopesChart([tally]) {
  const x = scaleAxis(tally);
  const rows = (tally.slopes ?? []).map(([level, ...estimate]) => estimateRow(-level, estimate));
  const [low, high] = rangeOf(rows, tally.exact);
  const span = Math.max(0.1, high - low);
  return {
    x,
    y: linearAxis("dimension d", low - 0.15 * span, high + 0.08 * span, 6),
    series: [
      { kind: "points", name: "slope over one halving", rows },
      { kind: "theory", name: "exact", rows: graphOf(() => tally.exact, x.low, x.high) },
    ],
  };
}

/** @type {(tallies: Tally[]) => Chart} */
function kappaChart(tallies) {
  const rows = tallies.flatMap(({ kappa, estimate }) =>
    estimate ? [estimateRow(kappa, estimate)] : [],
  );
  const widest = Math.max(8, ...tallies.map(({ kappa }) => kappa));
  const [low, high] = rangeOf(rows, 0.98, 2.04);
  const law = [0, 8, 1.06 * widest].map((kappa) => [
    kappa,
    call("dimension_law", { kappa }).dimension,
  ]);
  return {
    x: linearAxis("κ", -0.03 * widest, 1.06 * widest),
    y: linearAxis("dimension d", low - 0.03, high + 0.03, 6),
    series: [
      { kind: "points", name: "flow", rows },
      { kind: "theory", name: "min(1 + κ/8, 2)", rows: law },
    ],
  };
}

/**
 * @type {(sheet: import("./sheet.js").Sheet, request: import("./figure.js").Request) =>
 *   import("./figure.js").Painted}
 */
export function paintDimension(sheet, request) {
  const { scene } = request;
  const { tallies, isSampling } = sample("dimension", request);
  const { samples, estimate, exact, fit } = tallies[0];
  const kind = scene["dimension.chart"];
  const chart = (kind === "counts" ? countsChart : kind === "steps" ? slopesChart : kappaChart)(
    tallies,
  );
  const remark =
    !estimate && !isSampling
      ? "No sample came near enough for a fit, so take more samples."
      : scene.kappa < 8
        ? "A rougher curve comes within ε of a given point more often. " +
          "The slope of this chance gives d."
        : "From κ = 8 on the curve reaches every point, so every sample gives d = 2.";
  return paintChart(sheet, request, "Dimension", chart, {
    headline: resultHeadline("dimension", estimate, isSampling, short(exact)),
    setting: [
      `κ = ${kappaLabel(scene.kappa)}`,
      counted(samples, "sample"),
      `fit from ${power(2, -fit[0])} to ${power(2, -fit[1])}`,
    ],
    remark,
    isSampling,
  });
}
