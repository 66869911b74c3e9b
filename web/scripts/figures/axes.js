// Ticks, axes and the lines of text round a pane.

import { call } from "../core.js";
import { counted, fixed, power } from "../labels.js";
import { inset, toPage } from "./pane.js";
import { fitting, textWidth, type } from "./sheet.js";

/** @import {Scene} from "../scene.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {Sheet, TextStyle} from "./sheet.js" */
/** @typedef {{value: number, label: string}} Tick */
/**
 * @typedef {{marks: Tick[], unit?: string, lessOrigin?: string}} Ticks Long labels count units from
 *   an origin.
 */

export const textRow = 15;
export const tickRow = 18;

/** @param {number} least */
export const roundStep = (least) => call("round_step", { least }).step;

/** @type {(low: number, high: number, step: number, longest?: number) => Ticks} */
export function ticksBetween(low, high, step, longest = 6) {
  /** @type {Tick[]} */
  const marks = [];
  if (!(step > 0 && step < Infinity)) return { marks };
  const exponent = Math.floor(Math.log10(step) + 1e-9);
  const first = Math.ceil(low / step - 1e-9);
  for (let i = 0; i < 200 && (first + i) * step <= high + 1e-9 * step; ++i) {
    const value = (first + i) * step;
    const whole = (value < 0 ? "−" : "") + counted(Math.round(Math.abs(value)));
    marks.push({ value, label: exponent >= 0 ? whole : fixed(value, Math.min(-exponent, 99)) });
  }
  if (marks.every(({ label }) => label.length <= longest)) return { marks };

  const unit = 10 ** exponent;
  const origin = Math.round((low + high) / 200 / unit) * 100 * unit;
  const size = fixed(Math.abs(origin), Math.min(Math.max(0, -exponent - 2), 99));
  return {
    marks: marks.map(({ value }) => ({ value, label: fixed((value - origin) / unit, 0) })),
    unit: power(10, exponent),
    lessOrigin: origin === 0 ? "" : ` ${origin > 0 ? "−" : "+"} ${size}`,
  };
}

/**
 * "Re", or "(Re − 1.2345)/10⁻⁶".
 * @type {(ticks: Ticks, name: string) => string}
 */
export const axisTitle = ({ unit, lessOrigin }, name) =>
  !unit ? name : lessOrigin ? `(${name}${lessOrigin})/${unit}` : `${name}/${unit}`;

/**
 * A cell without the margins of its pane.
 * @type {(sheet: Sheet, scene: Scene, cell: Rect, rowsAbove: number) => Rect}
 */
export function withinMargins(sheet, scene, cell, rowsAbove) {
  const top = 5 + textRow * rowsAbove;
  if (!scene["style.axes"]) return inset(cell, 4, top, 4, 4);
  return inset(cell, sheet.margin, top, 8, tickRow + (scene["style.axis_labels"] ? textRow : 0));
}

/** @type {(sheet: Sheet, pane: Pane, row: number, texts: string[], style?: TextStyle) => void} */
export function paintAbove(sheet, { rect }, row, texts, style = {}) {
  const { size = type.small } = style;
  sheet.text(rect.x, rect.y - 2 - textRow * (row + 0.5), fitting(texts, rect.width + 6, size), {
    ...style,
    size,
  });
}

/**
 * Every so many of the ticks, so that their labels do not touch.
 * @type {(pane: Pane, ticks: Tick[], axis: 0 | 1) => Tick[]}
 */
export function spaced(pane, ticks, axis) {
  /** @param {Tick} tick */
  const extent = ({ label }) => (axis === 0 ? textWidth(label, type.small) + 7 : type.small + 3);
  /** @param {Tick} tick */
  const place = ({ value }) => toPage(pane, [value, value])[axis];
  const sizes = ticks.map(({ value }) => Math.abs(value));
  const nearestZero = sizes.indexOf(Math.min(...sizes));
  for (let stride = 1; ; ++stride) {
    const kept = ticks.filter((_, i) => (i - nearestZero) % stride === 0);
    /** @type {(tick: Tick, i: number) => boolean} */
    const touches = (tick, i) =>
      i > 0 &&
      Math.abs(place(tick) - place(kept[i - 1])) < (extent(tick) + extent(kept[i - 1])) / 2;
    if (!kept.some(touches)) return kept;
  }
}

/** @type {(sheet: Sheet, pane: Pane, x: Tick[], y: Tick[], frame?: string) => void} */
export function paintAxes(sheet, pane, x, y, frame = sheet.theme.rule) {
  const { rect } = pane;
  const colour = sheet.theme.faint;
  const bottom = rect.y + rect.height;
  sheet.rule(rect.x, rect.y, 0, rect.height, frame);
  sheet.rule(rect.x, bottom, rect.width, 0, frame);
  /** @type {(x: number, y: number, label: string, across: number) => void} */
  const write = (atX, atY, label, across) => {
    const width = textWidth(label, type.small) + 1;
    const left = Math.min(atX - across * width, sheet.page.width - 1 - width);
    if (sheet.isFree({ x: left, y: atY - type.small / 2, width, height: type.small }))
      sheet.text(atX, atY, label, { across, colour, size: type.small });
  };
  for (const { value, label } of spaced(pane, x, 0)) {
    const [place] = toPage(pane, [value, 0]);
    sheet.rule(place, bottom, 0, 3, colour);
    write(place, bottom + 11.5, label, 0.5);
  }
  for (const { value, label } of spaced(pane, y, 1)) {
    const [, place] = toPage(pane, [0, value]);
    sheet.rule(rect.x - 3, place, 3, 0, colour);
    write(rect.x - 6, place, label, 1);
  }
}

/** @type {(sheet: Sheet, panes: Rect, x: string, y: string) => void} */
export function paintAxisNames(sheet, panes, x, y) {
  sheet.text(panes.x + panes.width / 2, panes.y + panes.height + tickRow + textRow / 2, x, {
    across: 0.5,
  });
  sheet.text(panes.x - sheet.margin + type.normal / 2, panes.y + panes.height / 2, y, {
    isUpright: true,
  });
}
