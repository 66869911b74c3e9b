// A figure is painted as a list of marks, which surfaces.js turns into pixels or SVG.

import {
  clamp,
  encloses,
  heightOf,
  holds,
  outline,
  overlap,
  toPage,
  unitOf,
  widthOf,
} from "./pane.js";

/** @import {Box, Lines, Point} from "../results.js" */
/** @import {Pane, Rect} from "./pane.js" */

/**
 * @typedef {{kind: "line", points: Float32Array, colour: string, width: number, isDashed: boolean,
 *   clip: Rect}
 *   | {kind: "fill", points: Float32Array, colour: string, clip: Rect}
 *   | {kind: "rect", rect: Rect, colour: string}
 *   | {kind: "disc", x: number, y: number, radius: number, colour: string}
 *   | {kind: "text", x: number, y: number, pieces: Piece[], colour: string, isUpright: boolean}
 * } Mark
 */
/** @typedef {{text: string, size: number, isItalic: boolean, x: number, y: number}} Piece */
/** @typedef {string | (string | {lower: string} | {upper: string} | {verbatim: string})[]} Words */

/**
 * @typedef {object} TextStyle
 * @property {number} [across] which share of the text lies left of its place
 * @property {number} [size]
 * @property {string} [colour]
 * @property {boolean} [onPaper] clears the picture behind the text
 * @property {boolean} [isUpright] reads from the bottom up
 */

export const type = { small: 11, normal: 12, large: 14 };
export const fontFamily = "system-ui, sans-serif";

/** @param {{size: number, isItalic: boolean}} piece */
export const fontOf = ({ size, isItalic }) => `${isItalic ? "italic " : ""}${size}px ${fontFamily}`;

/** @type {(colour: string, alpha: number) => string} */
export const withAlpha = (colour, alpha) =>
  colour +
  Math.round(255 * clamp(alpha, 0, 1))
    .toString(16)
    .padStart(2, "0");

/** A Greek letter, or a Latin one that stands alone and is not a panel's letter. */
const variable = /([α-ω]|(?<![\w'.-])(?!(?<=^\()[a-f]\))[B-HJ-Zb-hk-z](?![\w-]))/;

/** @type {OffscreenCanvasRenderingContext2D | null} */
let ruler = null;

/** @type {(words: Words, size: number) => {pieces: Piece[], width: number}} */
function typeset(words, size) {
  ruler ??= /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext("2d")
  );
  /** @type {Piece[]} */
  const pieces = [];
  let width = 0;
  for (const run of [words].flat()) {
    const [script, text] = typeof run === "string" ? ["plain", run] : Object.entries(run)[0];
    const own = script === "lower" ? type.small : script === "upper" ? 0.75 * size : size;
    const y = size * (script === "lower" ? 0.64 : script === "upper" ? -0.04 : 0.36);
    for (const [i, part] of (script === "verbatim" ? [text] : text.split(variable)).entries()) {
      if (!part) continue;
      const piece = { text: part, size: own, isItalic: i % 2 === 1, x: width, y };
      pieces.push(piece);
      ruler.font = fontOf(piece);
      width += ruler.measureText(part).width;
    }
  }
  return { pieces, width };
}

/** @type {(words: Words, size: number) => number} */
export const textWidth = (words, size) => typeset(words, size).width;

/**
 * The first of these texts that fits a width, or else the last, cut short.
 * @type {(texts: string[], width: number, size: number) => string}
 */
export function fitting(texts, width, size) {
  let text = texts.find((each) => textWidth(each, size) <= width) ?? texts.at(-1) ?? "";
  while (text.length > 1 && textWidth(text, size) > width) text = `${text.slice(0, -2)}…`;
  return text;
}

export class Sheet {
  /** @type {Mark[]} */
  marks = [];
  /** @type {Rect[]} */
  #texts = [];

  /**
   * @param {number} width in page units, twelve to the type size
   * @param {number} height
   * @param {number} ratio pixels to a page unit
   * @param {import("../scene.js").Theme} theme
   */
  constructor(width, height, ratio, theme) {
    this.page = { x: 0, y: 0, width, height };
    this.ratio = ratio;
    this.theme = theme;
    this.isNarrow = width < 500;
    /** The room left of a pane, for its ticks and their axis's name. */
    this.margin = this.isNarrow ? 50 : 60;
    /** For a curve in the background. */
    this.ghost = withAlpha(theme.faint, theme.ghost);
  }

  /**
   * A pane's part of the plane, and the size there of the finest detail.
   * @type {(pane: Pane, pixels?: number) => object}
   */
  sight = (pane, pixels = 1) => ({
    window: pane.world,
    pixel: (pixels * unitOf(pane)) / this.ratio,
  });

  /**
   * @type {(pane: Pane, lines: Lines, colour: string, width: number, isDashed?: boolean) => void}
   */
  lines = (pane, lines, colour, width, isDashed = false) => {
    if (lines.length === 0) return;
    this.marks.push({
      kind: "line",
      points: onPage(pane, lines),
      colour,
      width,
      isDashed,
      clip: pane.rect,
    });
  };

  /**
   * Fills by the even-odd rule.
   * @type {(pane: Pane, polygons: Lines, colour: string) => void}
   */
  fill = (pane, polygons, colour) => {
    if (polygons.length === 0) return;
    this.marks.push({ kind: "fill", points: onPage(pane, polygons), colour, clip: pane.rect });
  };

  /** @type {(pane: Pane, box: Box, colour: string) => void} */
  box = (pane, box, colour) => {
    const seen = [...box].map((side, i) => clamp(side, pane.world[i % 2], pane.world[2 + (i % 2)]));
    if (widthOf(seen) > 0 && heightOf(seen) > 0) this.fill(pane, outline(seen), colour);
  };

  /**
   * A disc with a rim of paper.
   * @type {(pane: Pane, z: Point, radius: number, colour: string) => void}
   */
  dot = (pane, z, radius, colour) => {
    if (!holds(pane.world, z)) return;
    const [x, y] = toPage(pane, z);
    this.marks.push(
      { kind: "disc", x, y, radius: (7 / 6) * radius, colour: this.theme.paper },
      { kind: "disc", x, y, radius: (5 / 6) * radius, colour },
    );
  };

  /** @type {(rect: Rect, colour: string) => void} */
  rect = (rect, colour) => void this.marks.push({ kind: "rect", rect, colour });

  /**
   * A level or upright line, a whole number of pixels thick.
   * @type {(x: number, y: number, width: number, height: number, colour: string) => void}
   */
  rule = (x, y, width, height, colour) => {
    const thickness = Math.max(1, Math.round(this.ratio)) / this.ratio;
    this.rect(
      {
        x: x - thickness / 2,
        y: y - thickness / 2,
        width: width + thickness,
        height: height + thickness,
      },
      colour,
    );
  };

  /**
   * Whether a place is on the page, and has no text yet.
   * @param {Rect} place
   */
  isFree = (place) =>
    encloses(this.page, place) && !this.#texts.some((text) => overlap(text, place));

  /**
   * Writes a line whose middle is at the height y, and returns its place.
   * @type {(x: number, y: number, words: Words, style?: TextStyle) => Rect}
   */
  text = (x, y, words, style = {}) => {
    const { across = 0, size = type.normal, colour = this.theme.ink, isUpright = false } = style;
    const { pieces, width } = typeset(words, size);
    const left = clamp(x - across * width, 1, this.page.width - 1 - width);
    const place = isUpright
      ? {
          x: x - size / 2,
          y: clamp(y - width / 2, 1, this.page.height - width),
          width: size,
          height: width,
        }
      : { x: left, y: y - size / 2, width, height: size };
    if (width === 0) return place;
    if (style.onPaper) {
      const cleared = { x: left - 3, y: place.y - 2, width: width + 6, height: size + 5 };
      this.rect(cleared, withAlpha(this.theme.paper, 0.85));
    }
    const start = isUpright ? { x, y: place.y + width } : { x: left, y };
    this.marks.push({ kind: "text", ...start, pieces, colour, isUpright });
    this.#texts.push(place);
    return place;
  };
}

/** @type {(pane: Pane, lines: Lines) => Float32Array} */
function onPage({ rect, world }, lines) {
  const points = new Float32Array(lines.length);
  const across = rect.width / widthOf(world);
  const up = rect.height / heightOf(world);
  for (let i = 0; i < lines.length; i += 2) {
    points[i] = rect.x + (lines[i] - world[0]) * across;
    points[i + 1] = rect.y + (world[3] - lines[i + 1]) * up;
  }
  return points;
}
