// The Path view: the curve of the walk or of the Brownian driver, above the driver's plot.

import { call } from "../core.js";
import { capitalised, counted, fixed, separator, short, walkLabel } from "../labels.js";
import { aboutCurve, canShowHalfPlane, kappasOf, tosses } from "../scene.js";
import { captionText, curvesCaption, paintCaption, seedLabel } from "./caption.js";
import { paintDriverPlot, takeDriverStrip } from "./driver_plot.js";
import { around, clamp, placeLabel, unitOf } from "./pane.js";
import { shownOverlays } from "./path_overlays.js";
import { comparedPlanes, planePanes } from "./planes.js";

/** @import {Box, HeldPath, Lines, Moment, Point, Stretch} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {Handle, Painted, Pointing, Ranges, Request} from "./figure.js" */
/** @import {HeldPaths} from "./held_paths.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {Sheet} from "./sheet.js" */
/** @typedef {{scene: Scene, path: HeldPath, coarser?: HeldPath}} Curve That of one κ. */

/**
 * @typedef {object} PathPane A pane with all that its painting needs.
 * @property {Sheet} sheet
 * @property {Scene} scene it has the pane's κ
 * @property {Pane} pane
 * @property {HeldPath} path
 * @property {HeldPath} [coarser]
 * @property {Stretch} stretch
 * @property {string[]} colours from the start of the stretch to its end
 * @property {number} slack the size in pixels of the detail that may be left out
 * @property {object} named the path and its stretch, as arguments of a call
 */

/** @type {(scene: Scene, path: HeldPath) => string[]} */
function detailsOf(scene, path) {
  const { runsToTarget, zoom } = aboutCurve(scene);
  const time = scene.time !== 1 && !runsToTarget ? `T = ${short(scene.time)}` : "";
  if (scene.driver === "brownian") {
    const source = scene["style.parameters"]
      ? [`Brownian, seed ${scene.seed}`, `tolerance ${short(scene.tolerance)}`]
      : ["Brownian driver"];
    const steps = scene.compared.length === 0 ? counted(path.steps, "step") : "";
    return [
      ...source,
      time,
      steps,
      zoom < 2 ? "" : `zoom ${zoom < 1e4 ? fixed(zoom, 0) : short(zoom, 2)}`,
    ];
  }
  const first = Math.round(scene.steps * scene.time);
  const typed = scene.edited_steps.length;
  const steps =
    (scene.refine ? `${counted(first)} → ` : "") + counted(path.wholeSteps ?? path.steps, "step");
  const source =
    typed >= first ? `walk ${walkLabel(tosses(scene, first))}` : seedLabel(scene, typed > 0);
  return [source, steps + (scene.unscaled ? ", unscaled" : ""), time];
}

/** @type {(at: PathPane, runs: Lines[]) => void} */
function paintRuns({ sheet, scene, pane, colours }, runs) {
  runs.forEach((run, i) => sheet.lines(pane, run, colours[i], scene["style.line_width"]));
}

/** @param {PathPane} at */
function paintCurve(at) {
  const { sheet, scene, pane, path, coarser, stretch, colours, named } = at;
  const width = scene["style.line_width"];
  if (coarser) {
    const last = call("stretch", scene, coarser, { colours: 0 }).step;
    const { lines } = call("visible", coarser, { last }, sheet.sight(pane, 2 * at.slack));
    sheet.lines(pane, lines, sheet.ghost, 1.6 * width);
  }
  paintRuns(at, call("curve_runs", scene, named, sheet.sight(pane, at.slack)).runs);
  const fewSteps = 64;
  for (let step = 0; path.steps <= fewSteps && !path.isPreview && step <= stretch.step; ++step) {
    const { point, share } = /** @type {Moment} */ (call("moment", scene, named, { step }));
    sheet.dot(pane, point, 2 + width, colours[Math.floor(share * (colours.length - 1))]);
  }
  if (stretch.step < path.steps) sheet.dot(pane, stretch.point, 3.5 + width, sheet.theme.ink);
}

/**
 * The whole curve in grey, and in colour what is left when the played part has sunk into the axis.
 * @type {(at: PathPane, most: number) => void}
 */
function paintUnzipping(at, most) {
  const { sheet, scene, pane, path, named } = at;
  const { lines } = call("visible", path, { last: path.steps }, sheet.sight(pane, 2 * at.slack));
  sheet.lines(pane, lines, sheet.ghost, scene["style.line_width"]);
  const { runs, tip } = call("rest_runs", scene, named, { most }, sheet.sight(pane, at.slack));
  paintRuns(at, runs);
  sheet.dot(pane, tip, 3.5 + scene["style.line_width"], sheet.theme.ink);
}

/** @param {Moment} moment */
const momentLabel = ({ step, time, position }) =>
  [`step ${counted(step)}`, `t = ${short(time, 5)}`, `U = ${short(position)}`].join(separator);

/**
 * Marks one moment in every pane.
 * @type {(all: PathPane[], sheet: Sheet, pane: Pane, z: Point, reach: number) => Pointing}
 */
function pointAt(all, sheet, pane, z, reach) {
  const own = /** @type {PathPane} */ (
    all.find((at) => at.pane.role === pane.role && at.pane.index === pane.index)
  );
  const where =
    pane.role === "driver" ? { place: clamp(z[0], 0, 1) } : { z, reach: reach * unitOf(pane) };
  const moment = call("moment", own.scene, own.named, where);
  if (moment.step === undefined) return { label: placeLabel(pane, z) };
  for (const { scene, named, pane: each } of all) {
    const { point, plotted } =
      each.index === pane.index
        ? /** @type {Moment} */ (call("moment", scene, named, { step: moment.step }))
        : call("stretch", scene, named, { "path.cursor": moment.fraction, colours: 0 });
    if (each.role === "driver")
      sheet.lines(
        each,
        [plotted[0], each.world[1], plotted[0], each.world[3]],
        sheet.theme.faint,
        1,
        true,
      );
    sheet.dot(each, each.role === "driver" ? plotted : point, 5.5, sheet.theme.series[2]);
  }
  return {
    label:
      momentLabel(moment) +
      separator +
      placeLabel(pane.role === "driver" ? all[0].pane : pane, moment.point),
    // A deep zoom that missed the curve by a pixel would end in empty space.
    centre: pane.role === "plane" && own.scene.driver === "brownian" ? moment.point : undefined,
  };
}

/** @type {(request: Request, held: HeldPaths) => Curve[]} */
function pathsOf({ scene, effort, held: heldRanges }, held) {
  const kappas = kappasOf(scene);
  const isWalk = scene.driver === "walk";
  return kappas.map((kappa, i) => {
    const own = { ...scene, kappa };
    const most = effort / kappas.length;
    const path = held.get(`path ${i}`, own, most);
    if (isWalk && !path.middle && !heldRanges) path.frame = held.sharedFrame(`path ${i}`, own);
    if (!isWalk || !scene.refine || !scene["path.show_coarser"]) return { scene: own, path };
    return {
      scene: own,
      path,
      coarser: held.get(`coarser ${i}`, { ...own, refine: scene.refine - 1 }, most / 4),
    };
  });
}

/** @param {Scene} scene */
const unzips = (scene) => scene["path.unzip"] && Boolean(aboutCurve(scene).isPlain);

/** @type {(request: Request, curves: Curve[]) => Required<Ranges>} */
function rangesOf({ scene, held }, curves) {
  const { driverRange } = curves[0].path;
  const reach = scene["path.driver_reach"];
  return {
    whole: around(
      held?.whole,
      ...curves.map(({ path }) => path.frame),
      ...shownOverlays(scene).map((overlay) => overlay.bounds?.(scene)),
      unzips(scene) ? [driverRange[1], 0, driverRange[3], 0] : undefined,
    ),
    second: around(held?.second, driverRange, reach > 0 ? [0, -reach, 0, reach] : undefined),
  };
}

/**
 * Places the planes, and paints their axes.
 * @type {(sheet: Sheet, request: Request, area: Rect, curves: Curve[], whole: Box, beside: HeldPath
 *   | null) => PathPane[]}
 */
function pathPanes(sheet, { scene, isQuick, coarseness }, area, curves, whole, beside) {
  const planes = comparedPlanes(scene, whole).map((plane, i) => ({
    ...plane,
    path: curves[i].path,
  }));
  if (beside?.besideFrame) {
    planes[0].titles = [`in the ${aboutCurve(scene).domain}`];
    planes.push({
      whole: beside.besideFrame,
      titles: ["the same in the half-plane", "half-plane"],
      path: beside,
    });
  }
  const overlays = shownOverlays(scene);
  const panes = planePanes(sheet, scene, area, planes, {
    noteRows: overlays.filter((overlay) => overlay.hasNote).length,
    hasLabelsUnderAxis: overlays.some((overlay) => overlay.hasLabelsUnderAxis),
  });
  if (beside) panes[1] = { ...panes[1], role: "source", index: 0 };

  // Each colour is a stroke of its own, so a slow device gets fewer.
  const scale = sheet.theme.time.filter(
    (_, i) => i % (isQuick ? Math.round(coarseness + 1) : 1) === 0,
  );
  const colours = scene["path.colour_by_time"] ? scale : [sheet.theme.series[0]];
  // Detail below this is lost in the line's own width.
  const hidden = Math.max(0.8, 0.45 * Math.min(scene["style.line_width"] * sheet.ratio, 6));
  const slack = hidden * coarseness;
  return panes.map((pane) => {
    const curve = beside && pane.role === "source" ? { scene, path: beside } : curves[pane.index];
    const zoomed = scene["path.viewport"] && pane.role === "plane" ? pane.world : null;
    const named = { path: curve.path.path, zoomed, colours: colours.length, coarseness };
    return {
      ...curve,
      sheet,
      pane,
      colours,
      slack,
      named,
      stretch: call("stretch", curve.scene, named),
    };
  });
}

/**
 * Returns the overlays' notes.
 * @param {PathPane} at
 */
function paintWithOverlays(at) {
  const overlays = shownOverlays(at.scene);
  /** @param {boolean} isOver */
  const paintLayer = (isOver) =>
    overlays.flatMap((overlay, i) => {
      // Rows count upwards from the pane, and the first note goes on top.
      const row = overlays.slice(i + 1).filter((later) => later.hasNote).length;
      return (Boolean(overlay.isOver) === isOver && overlay.paint(at, row)) || [];
    });
  const notes = paintLayer(false);
  paintCurve(at);
  return [...notes, ...paintLayer(true)];
}

/** @type {(at: PathPane, pane: number) => Handle[]} */
const handlesOf = (at, pane) =>
  shownOverlays(at.scene)
    .flatMap((overlay) => (at.pane.role === "plane" && overlay.handles?.(at)) || [])
    .map((handle) => ({ ...handle, pane }));

/** @type {(sheet: Sheet, request: Request, held: HeldPaths) => Painted} */
export function paintPath(sheet, request, held) {
  const { scene, effort, isQuick } = request;
  const curves = pathsOf(request, held);
  const first = curves[0].path;
  const { domain, zoom } = aboutCurve(scene);
  const ranges = rangesOf(request, curves);
  const isPreview = curves.some(({ path }) => path.isPreview);
  const name = scene.driver === "walk" ? "ISCT path" : "SLE curve";
  const subject = scene.geometry === "chordal" ? name : `${capitalised(scene.geometry)} ${name}`;
  const caption = curvesCaption(subject, scene, [
    ...detailsOf(scene, first),
    isPreview ? "preview" : "",
  ]);
  const [area, strip] = takeDriverStrip(sheet, scene, paintCaption(sheet, scene, caption));
  const beside =
    scene["path.show_half_plane"] && canShowHalfPlane(scene) ? held.beside("path 0") : null;
  const all = pathPanes(sheet, request, area, curves, ranges.whole, beside);

  const isUnzipping = unzips(scene) && scene["path.cursor"] < 1;
  if (isUnzipping)
    for (const at of all) paintUnzipping(at, isQuick ? Math.ceil(effort / 2) : 200_000);
  const notes = isUnzipping ? [] : all.flatMap(paintWithOverlays);
  const plot = strip && paintDriverPlot(all[0], strip, ranges.second);
  if (plot) all.push({ ...all[0], pane: plot });

  const { stretch, pane: plane } = all[0];
  const isPlayed = stretch.step === first.steps;
  const sentences = [
    `${captionText(caption)}, in the ${scene.geometry === "whole-plane" ? "plane" : domain}`,
    `${isPlayed ? "It ends" : `After ${counted(stretch.step, "step")} it is`} at ${placeLabel(plane, stretch.point)}`,
    ...new Set(notes.map(capitalised)),
  ];
  return {
    facts: {
      panes: all.map(({ pane }) => pane),
      ranges,
      description: sentences.join(". "),
      handles: all.flatMap(handlesOf),
      tip: isPreview ? undefined : first.tip,
      played: stretch.isWhole ? scene["path.cursor"] : stretch.share,
      notice: curves.map(({ path }) => path.notice).find(Boolean) ?? zoomNotice(all[0], zoom),
      headline: isPlayed ? "" : momentLabel(stretch),
    },
    point: (marks, pane, z, reach) =>
      isUnzipping ? { label: "" } : pointAt(all, marks, pane, z, reach),
    play(now, move) {
      const { cursor, needsSteps } = call("playhead", now, all[0].named, move);
      return { "path.cursor": cursor, "path.clock": needsSteps ? "step" : now["path.clock"] };
    },
  };
}

/** @type {(at: PathPane, zoom: number) => string} */
function zoomNotice({ scene, path, pane, stretch }, zoom) {
  if (!stretch.isDeep) return "";
  if (stretch.isWhole) return "the curve is out of view";
  if (scene.driver === "brownian")
    return zoom > 0.98e8 ? "this is the deepest zoom that double precision allows" : "";
  const isPastDetail = 40 * (pane.world[2] - pane.world[0]) < path.frame[2] - path.frame[0];
  return isPastDetail ? "a walk has no finer detail; the Brownian driver refines as you zoom" : "";
}
