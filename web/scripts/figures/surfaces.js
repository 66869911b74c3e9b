// Turns a sheet's marks into pixels, or into SVG.

import { fontFamily, fontOf } from "./sheet.js";

/** @import {Mark, Sheet} from "./sheet.js" */
/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */

const dashes = [5, 3.5];

/**
 * Calls `visit` for each point, and tells it whether a line starts there.
 * @type {(points: Float32Array, visit: (x: number, y: number, isStart: boolean) => void) => void}
 */
function eachPoint(points, visit) {
  for (let i = 0; i < points.length; i += 2) {
    if (!Number.isNaN(points[i]))
      visit(points[i], points[i + 1], i === 0 || Number.isNaN(points[i - 2]));
  }
}

/** @type {(context: Context, mark: Mark & {kind: "line"}) => void} */
function stroke(context, { points, width, isDashed }) {
  // A browser takes far longer over one long tangled line than over its pieces.
  const piece = 64;
  const isLong = points.length > 2 * piece && !isDashed;
  context.lineWidth = width;
  context.lineJoin = isLong && width < 2 ? "bevel" : "round";
  context.lineCap = isLong || isDashed ? "butt" : "round";
  context.setLineDash(isDashed ? dashes : []);
  let count = 0;
  eachPoint(points, (x, y, isStart) => {
    if (!isStart) context.lineTo(x, y);
    const isFull = isLong && ++count % piece === 0;
    if (isFull) {
      context.stroke();
      context.beginPath();
    }
    if (isStart || isFull) context.moveTo(x, y);
  });
  context.stroke();
}

/**
 * Such a rectangle is sharp, and costs nothing as a clip.
 * @type {(rect: import("./pane.js").Rect, ratio: number) => [number, number, number, number]}
 */
function onWholePixels({ x, y, width, height }, ratio) {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(
    (length) => Math.round(length * ratio) / ratio,
  );
  return [left, top, right - left, bottom - top];
}

/** @type {(context: Context, marks: Mark[], ratio: number) => void} */
export function paintMarks(context, marks, ratio) {
  /** @type {import("./pane.js").Rect | undefined} */
  let clip;
  context.save();
  context.scale(ratio, ratio);
  context.save();
  for (const mark of marks) {
    if (clip !== ("clip" in mark ? mark.clip : undefined)) {
      clip = "clip" in mark ? mark.clip : undefined;
      context.restore();
      context.save();
      context.beginPath();
      if (clip) context.rect(...onWholePixels(clip, ratio));
      if (clip) context.clip();
    }
    context[mark.kind === "line" ? "strokeStyle" : "fillStyle"] = mark.colour;
    context.beginPath();
    if (mark.kind === "line") {
      stroke(context, mark);
    } else if (mark.kind === "fill") {
      eachPoint(mark.points, (x, y, isStart) =>
        isStart ? context.moveTo(x, y) : context.lineTo(x, y),
      );
      context.fill("evenodd");
    } else if (mark.kind === "rect") {
      context.fillRect(...onWholePixels(mark.rect, ratio));
    } else if (mark.kind === "disc") {
      context.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
      context.fill();
    } else {
      context.save();
      context.translate(mark.x, mark.y);
      if (mark.isUpright) context.rotate(-Math.PI / 2);
      for (const piece of mark.pieces) {
        context.font = fontOf(piece);
        context.fillText(piece.text, piece.x, piece.y);
      }
      context.restore();
    }
  }
  context.restore();
  context.restore();
}

/** @param {number} length */
const brief = (length) => Number(length.toFixed(2));

/**
 * Leaves out what XML cannot hold.
 * @param {string} text
 */
const escaped = (text) =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {import("./pane.js").Rect} rect */
const place = ({ x, y, width, height }) =>
  `x="${brief(x)}" y="${brief(y)}" width="${brief(width)}" height="${brief(height)}"`;

/**
 * Not every program reads a colour's opacity from its digits.
 * @type {(as: string, colour: string) => string}
 */
const paint = (as, colour) =>
  `${as}="${colour.slice(0, 7)}"` +
  (colour.length > 7 ? ` ${as}-opacity="${brief(parseInt(colour.slice(7), 16) / 255)}"` : "");

/** @param {Mark} mark */
function svgElement(mark) {
  const fill = paint("fill", mark.colour);
  if (mark.kind === "rect") return `<rect ${place(mark.rect)} ${fill}/>`;
  if (mark.kind === "disc")
    return `<circle cx="${brief(mark.x)}" cy="${brief(mark.y)}" r="${brief(mark.radius)}" ${fill}/>`;
  if (mark.kind === "text") {
    const spans = mark.pieces.map(({ text, size, isItalic, y }, i) => {
      const look = `font-size="${size}"${isItalic ? ' font-style="italic"' : ""}`;
      return `<tspan dy="${brief(y - (mark.pieces[i - 1]?.y ?? 0))}" ${look}>${escaped(text)}</tspan>`;
    });
    const turn = mark.isUpright ? " rotate(-90)" : "";
    return `<text transform="translate(${brief(mark.x)} ${brief(mark.y)})${turn}" ${fill}>${spans.join("")}</text>`;
  }
  let path = "";
  eachPoint(
    mark.points,
    (x, y, isStart) => (path += `${isStart ? "M" : " "}${brief(x)},${brief(y)}`),
  );
  if (mark.kind === "fill") return `<path d="${path}" fill-rule="evenodd" ${fill}/>`;
  const ends = mark.isDashed ? `stroke-dasharray="${dashes}"` : 'stroke-linecap="round"';
  return `<path d="${path}" fill="none" ${paint("stroke", mark.colour)} stroke-width="${brief(mark.width)}" ${ends}/>`;
}

/**
 * @param {Sheet} sheet
 * @param {string} description
 * @param {string} metadata XML
 */
export function svgOf({ page, marks, theme }, description, metadata) {
  const clips = [...new Set(marks.flatMap((mark) => ("clip" in mark ? [mark.clip] : [])))];
  const size = `width="${brief(page.width)}" height="${brief(page.height)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${brief(page.width)} ${brief(page.height)}"`,
    ` font-family="${fontFamily}" stroke-linejoin="round" xml:space="preserve">`,
    `<title>${escaped(description)}</title><metadata>${metadata}</metadata>`,
    ...clips.map((clip, i) => `<clipPath id="pane${i}"><rect ${place(clip)}/></clipPath>`),
    `<rect ${size} fill="${theme.paper}"/>`,
    ...marks.map((mark) =>
      "clip" in mark
        ? `<g clip-path="url(#pane${clips.indexOf(mark.clip)})">${svgElement(mark)}</g>`
        : svgElement(mark),
    ),
    "</svg>\n",
  ].join("\n");
}
