import { encloses, holds, overlap, pointsIn, toPage } from "./pane.js";
import { textWidth, type } from "./sheet.js";

/** @import {Lines, Point} from "../results.js" */
/** @import {Pane, Rect} from "./pane.js" */
/** @import {Sheet, Words} from "./sheet.js" */

/**
 * Whether lines come within a few page units of a rectangle of the page.
 * @type {(pane: Pane, lines: Lines, rect: Rect) => boolean}
 */
export function isCrossed(pane, lines, rect) {
  const points = pointsIn(lines).map((z) => toPage(pane, z));
  return points.some(([x, y], i) => {
    const [fromX, fromY] = Number.isFinite(points[i - 1]?.[0]) ? points[i - 1] : [x, y];
    const samples = Math.min(200, Math.ceil(Math.hypot(x - fromX, y - fromY) / 4)) || 1;
    for (let k = 1; k <= samples; ++k) {
      const near = {
        x: fromX + ((x - fromX) * k) / samples - 2,
        y: fromY + ((y - fromY) * k) / samples - 2,
        width: 4,
        height: 4,
      };
      if (overlap(near, rect)) return true;
    }
    return false;
  });
}

/** Puts labels next to points of a pane, where they cover neither the data nor each other. */
export class LabelPlacer {
  /**
   * @param {Sheet} sheet
   * @param {Pane} pane
   * @param {Lines[]} avoided a label covers these only if it has no other place
   */
  constructor(sheet, pane, avoided) {
    this.sheet = sheet;
    this.pane = pane;
    this.avoided = avoided;
  }

  /**
   * Labels a point, if it is in view and there is room. `towards` is the direction to try first.
   * @param {Point} z
   * @param {Point} towards
   * @param {Words} words
   * @param {string} [colour]
   */
  put(z, towards, words, colour) {
    const { sheet, pane } = this;
    if (!holds(pane.world, z)) return;
    const [x, y] = toPage(pane, z);
    const [width, height] = [textWidth(words, type.normal), type.normal];
    // Nearer places come first, and at each distance the two sides of the direction in turn.
    const places = Array.from({ length: 3 * 16 }, (_, tried) => {
      const turn = Math.floor(((tried % 16) + 1) / 2) * (tried % 2 === 0 ? 1 : -1);
      const angle = Math.atan2(towards[1], towards[0]) + (turn * Math.PI) / 8;
      const [across, up] = [Math.cos(angle), Math.sin(angle)];
      const gap = 7 + 6 * Math.floor(tried / 16);
      const half = 2 * Math.max(Math.abs(across), Math.abs(up));
      return {
        x: x + across * (gap + width / half) - width / 2,
        y: y - up * (gap + height / half) - height / 2,
        width,
        height,
      };
    }).filter(
      (place) =>
        encloses(pane.rect, place) && sheet.isFree({ ...place, x: place.x - 2, width: width + 4 }),
    );
    const clear = places.find(
      (place) => !this.avoided.some((lines) => isCrossed(pane, lines, place)),
    );
    const best = clear ?? places[0];
    if (best) sheet.text(best.x, best.y + height / 2, words, { colour, onPaper: !clear });
  }
}
