// The script of every worker. The page has one paint its views, one sample its charts, and one
// trace the long paths.

import { call, onReport, startCore } from "./core.js";
import { paintCardy } from "./figures/cardy_chart.js";
import { paintConstruction } from "./figures/construction_figure.js";
import { paintDimension } from "./figures/dimension_chart.js";
import { HeldPaths } from "./figures/held_paths.js";
import { paintNetwork } from "./figures/network_figure.js";
import { paintPath } from "./figures/path_figure.js";
import { Sheet } from "./figures/sheet.js";
import { paintMarks, svgOf } from "./figures/surfaces.js";
import { program } from "./scene.js";

/** @import {Point, Traced} from "./results.js" */
/** @import {Program, Scene} from "./scene.js" */
/** @import {Move, Painted, Request} from "./figures/figure.js" */
/** @import {Wanted} from "./figures/held_paths.js" */
/** @import {Pane} from "./figures/pane.js" */

const painters = {
  path: paintPath,
  network: paintNetwork,
  construction: paintConstruction,
  dimension: paintDimension,
  cardy: paintCardy,
};

/** @type {Map<number, {paths: HeldPaths, request?: Request, painted?: Painted}>} */
const figures = new Map();

/** @param {Request} request */
const sheetFor = ({ width, height, ratio, isDark }) =>
  new Sheet(width, height, ratio, isDark ? program.dark : program.light);

/** @type {(id: number, request: Request) => {sheet: Sheet, painted: Painted, wanted: Wanted[]}} */
function paint(id, request) {
  const figure = figures.get(id) ?? { paths: new HeldPaths() };
  figures.set(id, figure);
  const sheet = sheetFor(request);
  const painted = painters[request.subject === "view" ? request.scene.view : request.subject](
    sheet,
    request,
    figure.paths,
  );
  Object.assign(figure, { request, painted });
  return { sheet, painted, wanted: figure.paths.finish() };
}

/** @param {Sheet} sheet */
function canvasOf({ page, ratio, theme, marks }) {
  const canvas = new OffscreenCanvas(
    Math.round(page.width * ratio),
    Math.round(page.height * ratio),
  );
  // This paints on the worker's own processor, so that the page sees how long a frame takes.
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  context.fillStyle = theme.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  paintMarks(context, marks, ratio);
  return canvas;
}

/** What the page can ask of a worker. A figure is known by a number. */
const tasks = {
  /**
   * @param {WebAssembly.Module} module
   * @param {Program} given
   */
  start(module, given) {
    Object.assign(program, given);
    startCore(module);
  },

  /**
   * @param {number} id
   * @param {Request} request
   */
  frame(id, request) {
    const { sheet, painted, wanted } = paint(id, request);
    return { image: canvasOf(sheet).transferToImageBitmap(), facts: painted.facts, wanted };
  },

  /**
   * @param {number} id
   * @param {Request} request
   */
  png: (id, request) => canvasOf(paint(id, request).sheet).convertToBlob(),

  /**
   * @param {number} id
   * @param {Request} request
   * @param {string} metadata
   */
  svg(id, request, metadata) {
    const { sheet, painted } = paint(id, request);
    return svgOf(sheet, painted.facts.description, metadata);
  },

  /**
   * @param {number} id
   * @param {Pane} pane
   * @param {Point} z
   * @param {number} reach
   */
  point(id, pane, z, reach) {
    const { request, painted } = figures.get(id) ?? {};
    const isThere = painted?.facts.panes.some(
      ({ role, index }) => role === pane.role && index === pane.index,
    );
    if (!request || !painted?.point || !isThere) return null;
    const sheet = sheetFor(request);
    return { ...painted.point(sheet, pane, z, reach), marks: sheet.marks };
  },

  /**
   * @param {number} id
   * @param {Scene} scene
   * @param {Move} move
   */
  play: (id, scene, move) => figures.get(id)?.painted?.play?.(scene, move) ?? {},

  /** @param {Wanted} wanted */
  trace: ({ scene, curve }) => call("trace_path", scene, { curve }),

  /**
   * @param {number} id
   * @param {Wanted} wanted
   * @param {Traced} traced
   */
  adopt: (id, wanted, traced) => figures.get(id)?.paths.adopt(wanted, traced),

  /** @param {number} id */
  forget(id) {
    figures.get(id)?.paths.finish();
    figures.delete(id);
  },
};
/** @typedef {typeof tasks} Tasks */

/**
 * The buffers and images in a result, which can be handed over without a copy.
 * @param {unknown} result
 */
const transferable = (result) =>
  Object.values(result instanceof Object ? result : {}).flatMap((part) =>
    part instanceof Float64Array
      ? [part.buffer]
      : part instanceof ImageBitmap
        ? [part]
        : /** @type {Transferable[]} */ ([]),
  );

let queue = Promise.resolve();
onmessage = ({ data: { number, name, values } }) => {
  /** @param {{result?: unknown, error?: string, isEarly?: boolean}} answer */
  const send = (answer) =>
    postMessage({ number, ...answer }, { transfer: transferable(answer.result) });
  queue = queue.then(async () => {
    onReport((result) => send({ result, isEarly: true }));
    try {
      send({ result: await /** @type {Record<string, Function>} */ (tasks)[name](...values) });
    } catch (error) {
      // The module has lost its paths, if the fault was its own. Each figure makes them again.
      figures.clear();
      send({ error: /** @type {Error} */ (error).message });
    }
  });
};
