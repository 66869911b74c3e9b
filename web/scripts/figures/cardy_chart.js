// The Cardy panel, by the flow of two points of the boundary.

import { call } from "../core.js";
import { counted, fixed, kappaLabel, resultHeadline, short } from "../labels.js";
import { decadeAxis, estimateRow, graphOf, linearAxis, paintChart, rangeOf } from "./chart.js";
import { sample } from "./sampling.js";

/** @import {Chart, Series} from "./chart.js" */
/**
 * @typedef {import("../results.js").Results["cardy"] & {kappa: number}} Tally It has no samples
 *   unless 4 < κ < 8.
 */

/** @type {(kappa: number, s?: number) => {exponent: number, probability: number}} */
const law = (kappa, s) => call("cardy_law", { kappa, s });

/** @type {(tallies: Tally[]) => Chart} */
function probabilityChart([{ kappa, samples, points = [], fit, estimate, prefactor }]) {
  const x = decadeAxis("s = ε/(x + ε)", -3.15, 0.08);
  const rows = points.filter(([, chance]) => chance > 0).map((row) => [...row].map(Math.log10));
  const y = decadeAxis("probability", rangeOf(rows, -1.2)[0] - 0.1, 0.08);
  if (samples === undefined) return { x, y, series: [] };
  const band = [...fit].map(Math.log10);
  /** @type {Series[]} */
  const series = [{ kind: "points", name: "", rows }];
  if (estimate) {
    const line = graphOf(
      (place) => Math.log10(prefactor) + estimate[0] * place,
      band[0] - 0.35,
      band[1] + 0.35,
    );
    series.push({ kind: "fit", name: "fitted power law", rows: line });
  }
  series.push({
    kind: "theory",
    name: "exact law",
    rows: graphOf((place) => Math.log10(law(kappa, 10 ** place).probability), x.low, 0),
  });
  return { x, y, series, band };
}

/**
 * The conformal map onto the triangle is the exact law at κ = 6.
 * @type {(tallies: Tally[]) => Chart}
 */
const triangleChart = ([{ points = [] }]) => ({
  x: linearAxis("place along the far side", 0, 1),
  y: linearAxis("chance of a hit before it", 0, 1),
  series: [
    {
      kind: "points",
      name: "",
      rows: points.map(([s, ...chances]) => [law(6, s).probability, ...chances]),
    },
    { kind: "theory", name: "uniform", rows: graphOf((place) => place, 0, 1) },
  ],
});

/** @type {(tallies: Tally[]) => Chart} */
function exponentChart(tallies) {
  const rows = tallies.flatMap(({ kappa, estimate }) =>
    estimate ? [estimateRow(kappa, estimate)] : [],
  );
  const [low, high] = rangeOf(rows, -0.03, 1.05);
  return {
    x: linearAxis("κ", 3.9, 8.1),
    y: linearAxis("exponent δ", low, high, 6),
    series: [
      { kind: "points", name: "flow", rows },
      { kind: "theory", name: "(8 − κ)/κ", rows: graphOf((kappa) => law(kappa).exponent, 4, 8) },
    ],
  };
}

/** @type {(kind: string, tally: Tally, isSampling: boolean) => import("./chart.js").Reading} */
function readingOf(kind, { kappa, samples, estimate, undecided, points = [] }, isSampling) {
  if (samples === undefined) {
    const remark =
      kappa <= 4
        ? "Up to κ = 4 the curve never returns to the real axis, so there is no first hit."
        : "From κ = 8 on the curve fills the half-plane, so it hits x itself.";
    return { headline: "Cardy's formula needs 4 < κ < 8", setting: [], remark, isSampling };
  }
  const remark =
    kind === "triangle"
      ? "The curve starts in a corner of an equilateral triangle. " +
        "Only at κ = 6 is its first hit of the far side uniform."
      : !estimate && !isSampling
        ? "There are too few events for a fit, so take more samples."
        : "The chance of landing within ε of x falls as a power of ε. " +
          "Its exponent δ is the slope at small ε.";
  const gaps = points.map(([s, chance]) => Math.abs(chance - law(6, s).probability));
  return {
    headline:
      kind === "triangle"
        ? `Largest gap from a uniform hit ${fixed(Math.max(0, ...gaps), 3)}`
        : resultHeadline("exponent", estimate, isSampling, short(law(kappa).exponent, 3)),
    setting: [
      `κ = ${kappaLabel(kappa)}`,
      counted(samples, "sample"),
      ...(undecided ? [`${counted(undecided)} undecided`] : []),
    ],
    remark,
    isSampling,
  };
}

/**
 * @type {(sheet: import("./sheet.js").Sheet, request: import("./figure.js").Request) =>
 *   import("./figure.js").Painted}
 */
export function paintCardy(sheet, request) {
  const { tallies, isSampling } = sample("cardy", request);
  const kind = request.scene["cardy.chart"];
  const chart = (
    kind === "probability" ? probabilityChart : kind === "triangle" ? triangleChart : exponentChart
  )(tallies);
  if (chart.series.length === 0)
    chart.message = tallies[0].kappa <= 4 ? "No hits at κ ≤ 4" : "Every point is hit at κ ≥ 8";
  return paintChart(sheet, request, "Cardy", chart, readingOf(kind, tallies[0], isSampling));
}
