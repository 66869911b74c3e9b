// The Network view: the paths of all short walks, above the lattice of those walks.

import { call } from "../core.js";
import { counted, fixed, pointLabel, separator, walkLabel } from "../labels.js";
import { boldSteps, kappasOf, takingWalk, tosses } from "../scene.js";
import {
  paintAbove,
  paintAxes,
  paintAxisNames,
  roundStep,
  ticksBetween,
  withinMargins,
} from "./axes.js";
import { captionText, curvesCaption, paintCaption, seedLabel } from "./caption.js";
import { LabelPlacer } from "./label_placer.js";
import { around, clamp, inset, placeLabel, pointsIn, toPage, unitOf } from "./pane.js";
import { comparedPlanes, planePanes } from "./planes.js";
import { withAlpha } from "./sheet.js";

/** @import {Numbers, Point} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {Painted, Pointing, Request} from "./figure.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {Sheet} from "./sheet.js" */
/** @typedef {{kappa: number, depth: number}} Network */

/** @type {(kappa: number, walk: string) => Numbers} */
const pathOf = (kappa, walk) => call("walk_path", { kappa, walk }).points;

/**
 * The step number and the position after each step.
 * @param {string} walk
 */
function latticePoints(walk) {
  let position = 0;
  return [0, 0, ...[...walk].flatMap((sign, i) => [i + 1, (position += sign === "+" ? 1 : -1)])];
}

/** @type {(sheet: Sheet, scene: Scene, pane: Pane, network: Network, mostEdges: number) => void} */
function paintEdges(sheet, scene, pane, network, mostEdges) {
  const colour = sheet.theme.series[0];
  const lineWidth = scene["style.line_width"];
  // Deep in the network an edge's width is proportional to its probability, as in the program.
  const ink = Math.max(20, (10 * Math.min(1, (10 / network.depth) ** 1.5)) / unitOf(pane));
  for (let level = network.depth; level > 0; --level) {
    const stride = 2 ** Math.max(0, level - Math.floor(Math.log2(mostEdges)));
    const width = (stride * lineWidth) / (0.75 + 2 ** level / ink);
    // A faint line of one pixel is quicker and more faithful than a very thin one.
    const drawn = Math.max(width, 0.99 / sheet.ratio);
    const { lines } = call("network_edges", network, { level, stride, window: pane.world });
    sheet.lines(pane, lines, withAlpha(colour, width / drawn), drawn);
  }
  if (network.depth > 6) return;
  for (const z of pointsIn(call("network_vertices", network).points))
    sheet.dot(pane, z, Math.min(1.5 + lineWidth, 0.13 / unitOf(pane)), colour);
}

/** @type {(sheet: Sheet, scene: Scene, pane: Pane, network: Network) => void} */
function paintLimits(sheet, scene, pane, network) {
  const colour = sheet.theme.series[2];
  if (scene["network.show_bounds"]) {
    const steps = Math.min(2000, Math.max(network.depth, boldSteps(scene)));
    const bounds = ["+", "-"].map((sign) => pathOf(network.kappa, sign.repeat(steps)));
    const labels = new LabelPlacer(sheet, pane, bounds);
    bounds.forEach((line, i) => {
      sheet.lines(pane, line, colour, 1.8 * scene["style.line_width"]);
      labels.put(pointsIn(line)[network.depth], [0, -1], i === 0 ? "all +" : "all −", colour);
    });
  }
  const { limitHeight } = call("network", network);
  if (!scene["network.show_height"] || limitHeight === Infinity) return;
  sheet.lines(
    pane,
    [pane.world[0], limitHeight, pane.world[2], limitHeight],
    sheet.theme.ink,
    1,
    true,
  );
  const value = `H∞ = ${fixed(limitHeight, 4)}`;
  paintAbove(sheet, pane, 0, [`– – the limit height, ${value}`, `– – ${value}`]);
}

/** @type {(sheet: Sheet, scene: Scene, pane: Pane, path: Numbers) => void} */
function paintBoldWalk(sheet, scene, pane, path) {
  const width = scene["style.line_width"];
  const colour = sheet.theme.series[1];
  if (boldSteps(scene) > 64) return sheet.lines(pane, path, colour, 1.2 * width);
  sheet.lines(pane, path, sheet.theme.paper, 3.4 * width);
  sheet.lines(pane, path, colour, 1.9 * width);
  // Where the steps are short on the page, full dots would hide the line between them.
  for (const z of pointsIn(path))
    sheet.dot(pane, z, clamp(0.14 / unitOf(pane), 1.6 * width, 2.2 + 1.6 * width), colour);
}

/** @type {(sheet: Sheet, scene: Scene, cell: Rect, walk: string) => Pane} */
function paintLattice(sheet, scene, cell, walk) {
  const { theme } = sheet;
  const most = 40;
  const n = Math.min(most, Math.max(scene["network.depth"], walk.length));
  const rect = withinMargins(sheet, scene, cell, 1);
  const [end, side] = [(10 * n) / rect.width, (12 * n) / rect.height];
  /** @type {Pane} */
  const pane = {
    role: "lattice",
    index: 0,
    rect,
    world: [-end, -n - side, n + end, n + side],
    floor: -Infinity,
  };
  paintAbove(
    sheet,
    pane,
    0,
    [`the lattice of walks${walk.length > n ? `, to step ${most}` : ""}`],
    { colour: theme.faint },
  );
  if (scene["style.axes"]) {
    /** @type {(low: number, least: number) => import("./axes.js").Tick[]} */
    const ticks = (low, least) => ticksBetween(low, n, Math.max(1, roundStep(least))).marks;
    paintAxes(sheet, pane, ticks(0, 30 * unitOf(pane)), ticks(-n, (32 * n) / rect.height));
    if (scene["style.axis_labels"])
      paintAxisNames(sheet, rect, "step n", rect.height > 80 ? "position w" : "w");
  }
  const edges = Array.from({ length: n }, (_, k) => [
    k,
    -k,
    n,
    n - 2 * k,
    NaN,
    NaN,
    k,
    k,
    n,
    2 * k - n,
    NaN,
    NaN,
  ]);
  sheet.lines(pane, edges.flat(), withAlpha(theme.series[0], n > 12 ? 0.3 : 0.5), 1);
  const points = latticePoints(walk.slice(0, n));
  const width = scene["style.line_width"];
  sheet.lines(pane, points, theme.series[1], 2.2 * width);
  for (const z of pointsIn(points))
    sheet.dot(pane, z, Math.min(2.2 + 1.3 * width, 0.25 / unitOf(pane)), theme.series[1]);
  return pane;
}

/** @type {(sheet: Sheet, scene: Scene, pane: Pane, step: number) => Pointing} */
function pointAtStep(sheet, scene, pane, step) {
  if (step < 0 || step >= boldSteps(scene) || step + 1 > pane.world[2]) return { label: "" };
  const [x, y, nextX, nextY] = latticePoints(tosses(scene, step + 1)).slice(-4);
  sheet.lines(pane, [x, y, nextX, nextY], sheet.theme.ink, 3.5);
  sheet.lines(pane, [x, y, nextX, 2 * y - nextY], sheet.theme.ink, 1.5, true);
  return {
    label: `click to flip step ${step + 1}`,
    onClick: takingWalk(scene, call("flip_step", scene, { step }).walk),
  };
}

/**
 * @type {(sheet: Sheet, scene: Scene, panes: Pane[], pane: Pane, z: Point, reach: number) =>
 *   Pointing}
 */
function pointAtVertex(sheet, scene, panes, pane, z, reach) {
  const kappas = kappasOf(scene);
  const { point, walk } = call("nearest_vertex", {
    kappa: kappas[pane.index],
    depth: scene["network.depth"],
    z,
  });
  if (Math.hypot(point[0] - z[0], point[1] - z[1]) > reach * unitOf(pane))
    return { label: placeLabel(pane, z) };
  for (const each of panes) {
    const path = each.role === "plane" ? pathOf(kappas[each.index], walk) : latticePoints(walk);
    sheet.lines(each, path, sheet.theme.ink, 2.2);
    sheet.dot(each, path.slice(-2), 5, sheet.theme.ink);
  }
  const label = (walk ? walkLabel(walk) : "the root") + separator + pointLabel(point, 4);
  const [x, y] = toPage(pane, point);
  sheet.text(x, y - 18, label, { across: 0.5, onPaper: true });
  return { label, onClick: { ...takingWalk(scene, walk), "network.walk_steps": walk.length } };
}

/** @type {(sheet: Sheet, request: Request) => Painted} */
export function paintNetwork(sheet, { scene, held, isQuick, effort }) {
  const depth = scene["network.depth"];
  const shown = scene["network.panes"];
  const walk = tosses(scene, boldSteps(scene));
  const kappas = kappasOf(scene);
  // A drag shows as many levels as it has time for.
  const budget = isQuick ? effort / 4 / kappas.length : Infinity;
  const networks = kappas.map((kappa) => ({
    kappa,
    depth: clamp(Math.floor(Math.log2(budget)), Math.min(depth, 7), depth),
  }));
  const paths = kappas.map((kappa) => pathOf(kappa, walk));
  const measures = networks.map((network) => call("network", network));
  let whole = around(held?.whole, ...paths, ...measures.map(({ bounds }) => bounds));
  for (const { limitHeight } of measures)
    if (scene["network.show_height"] && limitHeight < 2 * whole[3])
      whole = around(whole, [0, limitHeight]);

  const seed =
    scene.edited_steps.length < walk.length ? seedLabel(scene, scene.edited_steps !== "") : "";
  const details = [
    `depth ${depth}`,
    shown === "lattice" ? "" : `${counted(2 ** depth)} paths`,
    walk && `walk ${walkLabel(walk, 20)}${seed && ` (${seed})`}`,
  ];
  const caption =
    shown === "lattice" ? { titles: [""], details } : curvesCaption("ISCT network", scene, details);
  const area = paintCaption(sheet, scene, caption);
  const below =
    shown === "lattice"
      ? area.height
      : shown === "network"
        ? 0
        : Math.max(110, (kappas.length === 1 ? 0.42 : 0.3) * area.height);
  const panes =
    shown === "lattice"
      ? []
      : planePanes(sheet, scene, inset(area, 0, 0, 0, below), comparedPlanes(scene, whole), {
          noteRows: Number(scene["network.show_height"]),
        });
  for (const pane of panes) {
    paintEdges(sheet, scene, pane, networks[pane.index], 2 ** 14);
    paintLimits(sheet, scene, pane, networks[pane.index]);
    paintBoldWalk(sheet, scene, pane, paths[pane.index]);
  }
  if (below > 0)
    panes.push(paintLattice(sheet, scene, inset(area, 0, area.height - below, 0, 0), walk));

  const tip = paths[0].slice(-2);
  const height = scene["network.show_height"]
    ? `. The limit height is ${fixed(measures[0].limitHeight, 4)}`
    : "";
  return {
    facts: {
      panes,
      ranges: { whole },
      tip,
      description: `${captionText(caption)}. The bold walk ends at ${pointLabel(tip, 3)}${height}`,
    },
    point: (marks, pane, z, reach) =>
      pane.role === "lattice"
        ? pointAtStep(marks, scene, pane, Math.floor(z[0]))
        : pointAtVertex(marks, scene, panes, pane, z, reach),
  };
}
