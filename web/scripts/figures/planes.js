// Lays out the planes of a figure, at equal scale on both axes.

import { call } from "../core.js";
import { kappaLabel, scientific, short } from "../labels.js";
import { kappasOf, viewportKey } from "../scene.js";
import {
  axisTitle,
  paintAbove,
  paintAxes,
  paintAxisNames,
  roundStep,
  spaced,
  textRow,
  tickRow,
  ticksBetween,
  withinMargins,
} from "./axes.js";
import { modelAside } from "./caption.js";
import { clamp, holds, inset, showing, toPage, unitOf, widthOf } from "./pane.js";
import { textWidth, type, withAlpha } from "./sheet.js";

/** @import {Box, HeldPath} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {Sheet} from "./sheet.js" */

/**
 * @typedef {object} Plane
 * @property {Box} whole
 * @property {Box | null} [viewport]
 * @property {string[]} titles the longest first
 * @property {HeldPath} [path] it knows the domain
 */

/**
 * @typedef {object} Room
 * @property {number} [noteRows] lines of text above each pane
 * @property {boolean} [hasLabelsUnderAxis]
 * @property {boolean} [hasOwnAxes] even if all planes have the same frame
 * @property {number} [aspect] for planes with different frames: the shape to show largest
 */

/**
 * One plane for each κ.
 * @type {(scene: Scene, whole: Box) => Plane[]}
 */
export const comparedPlanes = (scene, whole) =>
  kappasOf(scene).map((kappa) => {
    const title = `κ = ${kappaLabel(kappa)}`;
    const aside = modelAside(kappa);
    return {
      whole,
      viewport: scene[viewportKey(scene)],
      titles: aside ? [`${title} (${aside})`, title] : [title],
    };
  });

/** @type {(sheet: Sheet, scene: Scene, pane: Pane, path?: HeldPath) => void} */
function paintBoundary(sheet, scene, pane, path) {
  const { theme } = sheet;
  if (path?.middle) {
    const { lines, outside } = call("boundary", path, { window: pane.world });
    if (scene["style.axes"]) sheet.fill(pane, outside, withAlpha(theme.rule, 0.35));
    sheet.lines(pane, lines, theme.faint, 1);
  } else if (scene["style.axes"]) {
    sheet.box(pane, [-Infinity, -Infinity, Infinity, 0], withAlpha(theme.rule, 0.5));
    if (holds(pane.world, [pane.world[0], 0]))
      sheet.rule(pane.rect.x, toPage(pane, [0, 0])[1], pane.rect.width, 0, theme.faint);
  }
}

/** @type {(sheet: Sheet, pane: Pane) => import("./axes.js").Ticks[]} */
function ticksOf(sheet, pane) {
  const { rect, world } = pane;
  const step = roundStep(clamp(Math.min(rect.width, rect.height) / 4, 22, 56) * unitOf(pane));
  return [
    ticksBetween(world[0], world[2], step),
    ticksBetween(Math.max(pane.floor, world[1]), world[3], step, sheet.isNarrow ? 4 : 6),
  ];
}

/**
 * Returns the width that it takes from the line of the axis's name.
 * @type {(sheet: Sheet, scene: Scene, pane: Pane, whole: Box) => number}
 */
function paintScaleBar(sheet, scene, pane, whole) {
  const deep = 10;
  if (!scene["style.scale_bar"] || widthOf(whole) < deep * widthOf(pane.world)) return 0;
  const length = roundStep(20 * unitOf(pane));
  const hasAxes = scene["style.axes"];
  const end = pane.rect.x + pane.rect.width - (hasAxes ? 0 : 8);
  const start = end - length / unitOf(pane);
  const y = pane.rect.y + pane.rect.height + (hasAxes ? tickRow + textRow / 2 : -10);
  sheet.rule(start, y, end - start, 0, sheet.theme.ink);
  for (const x of [start, end]) sheet.rule(x, y - 2.5, 0, 5, sheet.theme.ink);
  const label = length < 0.01 ? scientific(length, 1) : short(length);
  return end - sheet.text(start - 5, y, label, { across: 1, size: type.small }).x;
}

/**
 * Puts the planes in the grid that shows them largest, and paints their titles and axes.
 * @type {(sheet: Sheet, scene: Scene, area: Rect, planes: Plane[], room?: Room) => Pane[]}
 */
export function planePanes(
  sheet,
  style,
  area,
  planes,
  { noteRows = 0, hasLabelsUnderAxis = false, hasOwnAxes = false, aspect = 1 } = {},
) {
  // Ticks that count from an origin cannot be read without their axes' names.
  const scene = planes[0].viewport ? { ...style, "style.axis_labels": true } : style;
  const count = planes.length;
  const inside = withinMargins(sheet, scene, area, noteRows + (count > 1 ? 1 : 0));
  const shareAxes = !hasOwnAxes && planes[0].whole === planes[count - 1].whole;
  const [gapX, gapY] = shareAxes
    ? [14, inside.y - area.y + 6]
    : [area.width - inside.width, area.height - inside.height];

  /** @type {(columns: number) => Pane[]} */
  const fitted = (columns) =>
    planes.map(({ whole, path }, index) => {
      const stepX = (inside.width + gapX) / columns;
      const stepY = (inside.height + gapY) / (count / columns);
      const corner = {
        x: inside.x + (index % columns) * stepX,
        y: inside.y + Math.floor(index / columns) * stepY,
      };
      const rect = inset({ ...corner, width: stepX, height: stepY }, 0, 0, gapX, gapY);
      const floor = path?.floor ?? 0;
      const { view } = call("fit_view", rect, {
        floor,
        box: whole,
        under: hasLabelsUnderAxis ? 23 : 6,
      });
      return { role: "plane", index, rect, world: view, floor };
    });
  /** @param {number} columns */
  const largeness = (columns) => {
    const [pane] = fitted(columns);
    return shareAxes ? 1 / unitOf(pane) : Math.min(pane.rect.width / aspect, pane.rect.height);
  };
  // The arrangement must not depend on the zoom, or the point under the pointer would move.
  const columns = [1, 2, 3, 4]
    .filter((each) => count % each === 0)
    .reduce((best, each) => (largeness(each) >= largeness(best) ? each : best));
  const panes = fitted(columns).map((pane) => {
    const { viewport } = planes[pane.index];
    return viewport ? showing(pane, viewport) : pane;
  });

  const hasRoom = planes.every(
    ({ titles }) => textWidth(`(a) ${titles[0]}`, type.normal) <= panes[0].rect.width + 6,
  );
  for (const pane of panes) {
    const { titles, path } = planes[pane.index];
    const letter = scene["style.panel_letters"] ? `(${"abcd"[pane.index]}) ` : "";
    if (count > 1)
      paintAbove(sheet, pane, noteRows, [letter + titles.at(hasRoom ? 0 : -1)], {
        size: type.normal,
      });
    paintBoundary(sheet, scene, pane, path);
    if (!scene["style.axes"]) continue;
    const [x, y] = ticksOf(sheet, pane);
    /** @type {(marks: import("./axes.js").Tick[], isInner: boolean) => typeof marks} */
    const labelled = (marks, isInner) =>
      shareAxes && isInner ? marks.map(({ value }) => ({ value, label: "" })) : marks;
    paintAxes(
      sheet,
      pane,
      labelled(spaced(pane, x.marks, 0), pane.index + columns < count),
      labelled(y.marks, pane.index % columns > 0),
    );
  }

  const last = panes[count - 1];
  const taken = paintScaleBar(sheet, scene, last, planes[count - 1].whole);
  for (const pane of !scene["style.axes"] ? [] : shareAxes ? [last] : panes) {
    const [x, y] = ticksOf(sheet, pane).map((ticks, i) =>
      style["style.axis_labels"] || ticks.unit ? axisTitle(ticks, i === 0 ? "Re" : "Im") : "",
    );
    paintAxisNames(
      sheet,
      inset(shareAxes ? inside : pane.rect, 0, 0, pane === last ? taken : 0, 0),
      x,
      y,
    );
  }
  return panes;
}
