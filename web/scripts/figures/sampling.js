// Takes an experiment's samples a few at a time, so that its chart fills in.

import { call } from "../core.js";

/** @import {Results} from "../results.js" */

/**
 * Samples for a moment, and returns the tallies so far. The scene's κ comes first, and on the chart
 * against κ the collected values follow.
 * @template {"dimension" | "cardy"} Name
 * @param {Name} name
 * @param {import("./figure.js").Request} request
 * @returns {{tallies: (Results[Name] & {kappa: number})[], isSampling: boolean}}
 */
export function sample(name, { scene, isQuick, isSaved }) {
  const goal = /** @type {number} */ (scene[`${name}.flow_samples`]);
  const visits =
    scene[`${name}.chart`] === "kappa"
      ? /** @type {import("../scene.js").Visit[]} */ (scene[`${name}.visited`])
      : [];
  const kappas = new Set([
    scene.kappa,
    ...visits.filter(([, method]) => method === "flow").map(([kappa]) => kappa),
  ]);
  /** @type {(kappa: number, more: number) => Results[Name] & {kappa: number}} */
  const advanced = (kappa, more) => ({ ...call(name, scene, { kappa, goal, more }), kappa });
  const tallies = [...kappas].map((kappa) => advanced(kappa, 0));

  const end = performance.now() + (isSaved ? 0 : isQuick ? 12 : 100);
  for (;;) {
    // The κ with the fewest samples goes next, so that all points appear early.
    const counts = tallies.map(({ samples = goal }) => samples);
    const next = counts.indexOf(Math.min(...counts));
    const isSampling = counts[next] < goal;
    if (!isSampling || performance.now() >= end) return { tallies, isSampling };
    tallies[next] = advanced(tallies[next].kappa, Math.min(4096, 256 + counts[next]));
  }
}
