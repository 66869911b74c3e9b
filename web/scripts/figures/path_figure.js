// The Path view: the curve of the walk or of the Brownian driver, or several curves,
// above the driver's plot.

import { call } from "../core.js";
import { capitalised, counted, fixed, separator, short, walkLabel } from "../labels.js";
import {
  aboutCurve,
  canFollow,
  canShowHalfPlane,
  followedPoints,
  following,
  isOneCurve,
  kappasOf,
  showsMapped,
  tosses,
} from "../scene.js";
import { captionText, curvesCaption, paintCaption, seedLabel } from "./caption.js";
import { paintDriverPlot, takeDriverStrip } from "./driver_plot.js";
import { paintAxisImages, paintMapped } from "./followed.js";
import { paintMartingales, takeMartingaleStrip } from "./martingale_plot.js";
import { around, clamp, heightOf, placeLabel, pointsIn, unitOf, widthOf } from "./pane.js";
import { shownOverlays } from "./path_overlays.js";
import { comparedPlanes, planePanes } from "./planes.js";
import { withAlpha } from "./sheet.js";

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
  if (!isOneCurve(scene))
    return [counted(scene.curves, "curve"), seedLabel(scene, false), counted(first, "step"), time];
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
  if (showsMapped(scene) && stretch.step < path.steps) {
    // This is the part that the other pane shows after the map.
    const sight = sheet.sight(pane, 2 * at.slack);
    const pale = colours.map((colour) => withAlpha(colour, 0.3));
    paintRuns(
      { ...at, colours: pale },
      call("curve_runs", scene, named, sight, { isFuture: 1 }).runs,
    );
  }
  paintRuns(at, call("curve_runs", scene, named, sheet.sight(pane, at.slack)).runs);
  const fewSteps = 64;
  for (let step = 0; path.steps <= fewSteps && !path.isPreview && step <= stretch.step; ++step) {
    const { point, share } = /** @type {Moment} */ (call("moment", scene, named, { step }));
    sheet.dot(pane, point, 2 + width, colours[Math.floor(share * (colours.length - 1))]);
  }
  for (const tip of stretch.step < path.steps ? pointsIn(stretch.tips) : [])
    sheet.dot(pane, tip, (isOneCurve(scene) ? 3.5 : 1.5) + width, sheet.theme.ink);
}

/**
 * What is left when the played part has sunk into the axis.
 * @type {(at: PathPane, most: number) => void}
 */
function paintRest(at, most) {
  const { sheet, scene, pane, named } = at;
  const { runs, tip } = call("rest_runs", scene, named, { most }, sheet.sight(pane, at.slack));
  paintRuns(at, runs);
  sheet.dot(pane, tip, 3.5 + scene["style.line_width"], sheet.theme.ink);
}

/**
 * The same over the whole curve in grey.
 * @type {(at: PathPane, most: number) => void}
 */
function paintUnzipping(at, most) {
  const { sheet, scene, pane, path } = at;
  const { lines } = call("visible", path, { last: path.steps }, sheet.sight(pane, 2 * at.slack));
  sheet.lines(pane, lines, sheet.ghost, scene["style.line_width"]);
  paintRest(at, most);
}

/** @param {Pane} pane */
const isPlot = ({ role }) => role === "driver" || role === "chart";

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
  if (pane.role === "image") return { label: placeLabel(pane, z) };
  const onClick =
    pane.role === "plane" && canFollow(own.scene)
      ? following(own.scene, call("point_to_follow", { z, unit: unitOf(pane) }).point)
      : undefined;
  const where = isPlot(pane) ? { place: clamp(z[0], 0, 1) } : { z, reach: reach * unitOf(pane) };
  const moment = call("moment", own.scene, own.named, where);
  if (moment.step === undefined) return { label: placeLabel(pane, z), onClick };
  for (const { scene, named, pane: each } of all.filter((at) => at.pane.role !== "image")) {
    const { point, plotted } =
      each.index === pane.index
        ? /** @type {Moment} */ (call("moment", scene, named, { step: moment.step }))
        : call("stretch", scene, named, { "path.cursor": moment.fraction, colours: 0 });
    if (isPlot(each))
      sheet.lines(
        each,
        [plotted[0], each.world[1], plotted[0], each.world[3]],
        sheet.theme.faint,
        1,
        true,
      );
    if (each.role !== "chart")
      sheet.dot(each, each.role === "driver" ? plotted : point, 5.5, sheet.theme.series[2]);
  }
  return {
    label:
      momentLabel(moment) + separator + placeLabel(isPlot(pane) ? all[0].pane : pane, moment.point),
    // A deep zoom that missed the curve by a pixel would end in empty space.
    centre: pane.role === "plane" && own.scene.driver === "brownian" ? moment.point : undefined,
    onClick,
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
const unzips = (scene) =>
  scene["path.unzip"] && isOneCurve(scene) && Boolean(aboutCurve(scene).isPlain);

/** @param {Scene} scene */
const isFollowing = (scene) => showsMapped(scene) || followedPoints(scene).length > 0;

/** @type {(request: Request, curves: Curve[]) => Required<Ranges>} */
function rangesOf({ scene, held }, curves) {
  const { driverRange } = curves[0].path;
  const reach = scene["path.driver_reach"];
  const flows = isFollowing(scene)
    ? curves.map((each) => ({ ...each.path, ...call("following", each.scene, each.path) }))
    : [];
  return {
    whole: around(
      held?.whole,
      ...curves.map(({ path }) => path.frame),
      ...shownOverlays(scene).map((overlay) => overlay.bounds?.(scene, curves[0].path)),
      ...followedPoints(scene),
      showsMapped(scene) ? flows[0].frame : undefined,
      unzips(scene) ? [driverRange[1], 0, driverRange[3], 0] : undefined,
    ),
    second: around(
      held?.second,
      driverRange,
      ...flows.flatMap((flow) => [flow.driverRange, flow.axisRange]),
      reach > 0 ? [0, -reach, 0, reach] : undefined,
    ),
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
  const isMapped = showsMapped(scene);
  if (isMapped) {
    const isOver = scene["path.cursor"] === 1;
    planes[0].titles = [
      isOver ? "the curve" : "the curve so far, and its pale future",
      "the curve",
    ];
    planes.push({
      whole,
      titles: [
        isOver ? "after the map gₜ, with no curve left" : "the future, after the map gₜ",
        "after gₜ",
      ],
      path: curves[0].path,
    });
  }
  const overlays = shownOverlays(scene);
  const panes = planePanes(sheet, scene, area, planes, {
    noteRows: Math.max(overlays.filter((overlay) => overlay.hasNote).length, Number(isMapped)),
    hasOwnAxes: isMapped,
    aspect: isMapped ? widthOf(whole) / heightOf(whole) : 1,
    hasLabelsUnderAxis: isMapped || overlays.some((overlay) => overlay.hasLabelsUnderAxis),
  });
  if (beside || isMapped) panes[1] = { ...panes[1], role: beside ? "source" : "image", index: 0 };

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
    const zoomed =
      scene["path.viewport"] && pane.role !== "source" ? panes[pane.index].world : null;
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

/**
 * Paints the plots under the planes. Followed points flow differently at each κ, so each then has
 * plots of its own.
 * @type {(planes: PathPane[], strips: (Rect | null)[], range: Box, isQuick: boolean) =>
 *   {plots: PathPane[], notes: string[], isSampling: boolean}}
 */
function paintPlots(planes, strips, range, isQuick) {
  const { sheet, scene } = planes[0];
  const count = isFollowing(scene) ? kappasOf(scene).length : 1;
  /** @type {PathPane[]} */
  const plots = [];
  const martingales = planes.slice(0, count).flatMap((at, i) => {
    const [strip, above] = strips.map((whole) => {
      const gap = sheet.margin + 8;
      const step = whole ? (whole.width + gap) / count : 0;
      return whole && { ...whole, x: whole.x + i * step, width: Math.max(8, step - gap) };
    });
    const pane = strip && paintDriverPlot(at, strip, range);
    if (pane) plots.push({ ...at, pane });
    if (pane && isFollowing(scene)) paintAxisImages({ ...at, pane });
    const painted = above && paintMartingales(at, above, !strip, isQuick);
    if (painted) plots.push({ ...at, pane: painted.pane });
    return painted ?? [];
  });
  return {
    plots,
    notes: martingales.map(({ note }) => note),
    isSampling: martingales.some(({ isSampling }) => isSampling),
  };
}

/** @type {(sheet: Sheet, request: Request, held: HeldPaths) => Painted} */
export function paintPath(sheet, request, held) {
  const { scene, effort, isQuick } = request;
  const curves = pathsOf(request, held);
  const first = curves[0].path;
  const { domain, zoom } = aboutCurve(scene);
  const ranges = rangesOf(request, curves);
  const isPreview = curves.some(({ path }) => path.isPreview);
  const name = { walk: "ISCT path", dyson: "Multiple SLE" }[scene.driver] ?? "SLE curve";
  const subject = scene.geometry === "chordal" ? name : `${capitalised(scene.geometry)} ${name}`;
  const caption = curvesCaption(subject, scene, [
    ...detailsOf(scene, first),
    isPreview ? "preview" : "",
  ]);
  const [room, strip] = takeDriverStrip(sheet, scene, paintCaption(sheet, scene, caption));
  const [area, above] = followedPoints(scene).some(([, y]) => y > 0)
    ? takeMartingaleStrip(sheet, scene, room, !strip)
    : [room, null];
  const beside =
    scene["path.show_half_plane"] && canShowHalfPlane(scene) ? held.beside("path 0") : null;
  const all = pathPanes(sheet, request, area, curves, ranges.whole, beside);

  const isUnzipping = unzips(scene) && scene["path.cursor"] < 1;
  const most = isQuick ? Math.ceil(effort / 2) : 200_000;
  if (isUnzipping) for (const at of all) paintUnzipping(at, most);
  const notes = (isUnzipping ? [] : all).flatMap((at) =>
    at.pane.role === "image" ? paintMapped(at, () => paintRest(at, most)) : paintWithOverlays(at),
  );
  const under = paintPlots(all, [strip, above], ranges.second, isQuick);
  all.push(...under.plots);

  const { stretch, pane: plane } = all[0];
  const isPlayed = stretch.step === first.steps;
  const sentences = [
    `${captionText(caption)}, in the ${scene.geometry === "whole-plane" ? "plane" : domain}`,
    `${isPlayed ? "It ends" : `After ${counted(stretch.step, "step")} it is`} at ${placeLabel(plane, stretch.point)}`,
    ...new Set([...notes, ...under.notes].map(capitalised)),
  ];
  return {
    facts: {
      panes: all.map(({ pane }) => pane),
      ranges,
      description: sentences.join(". "),
      isSampling: under.isSampling,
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
