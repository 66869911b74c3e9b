import { clamp } from "../figures/pane.js";
import { paintMarks } from "../figures/surfaces.js";
import { asSentence } from "../labels.js";
import { boldSteps, curveName } from "../scene.js";
import { element } from "./controls.js";
import { wish } from "./tracer.js";
import { painter, sampler } from "./workers.js";

/** @import {Facts, Move, Request} from "../figures/figure.js" */
/** @import {Mark} from "../figures/sheet.js" */
/** @import {Scene, Subject} from "../scene.js" */
/** @import {Stage} from "./stage.js" */

/** CSS pixels to a page unit. It makes the smallest type 12 pixels high. */
export const enlargement = 1.1;

/** The lessons speak of the wheel and of Ctrl+0. */
const touchHint = matchMedia("(pointer: coarse)").matches
  ? "Pinch to zoom. The button with four corners shows it all again."
  : "";

const darkness = matchMedia("screen and (prefers-color-scheme: dark)");

/**
 * The figures that hold paths and pixels, with the one that was last in view at the end.
 * @type {Set<LiveFigure>}
 */
const awake = new Set();
const mostAwake = 8;

/**
 * All that decides the last point of a view's path.
 * @param {Scene} scene
 */
const tipName = (scene) =>
  [
    scene.view,
    curveName(scene),
    scene.edited_steps,
    boldSteps(scene),
    scene["construction.steps"],
  ].join();

/** The settings that decide a chart. */
const chartKeys = /** @type {const} */ ([
  "kappa",
  "seed",
  "dimension.chart",
  "dimension.flow_samples",
  "dimension.visited",
  "dimension.fit",
  "cardy.chart",
  "cardy.flow_samples",
  "cardy.visited",
  "style.axis_labels",
]);

/** A figure that a worker paints whenever its scene changes, for as long as it is in view. */
export class LiveFigure {
  static #count = 0;
  id = ++LiveFigure.#count;
  canvas = element("canvas", { role: "img", width: 0, height: 0 });
  headline = element("p", { class: "headline", lang: "en" });
  status = element("p", { class: "status", lang: "en" });
  /** @type {Facts | null} */
  facts = null;
  /** @type {(facts: Facts) => void} */
  onFacts = () => {};

  /** @type {ImageBitmap | null} */
  #image = null;
  #ratio = 1;
  #size = { width: 0, height: 0 };
  #isInView = false;
  /** How many frames have been asked for and have not come yet. */
  #pending = 0;
  #lastArrival = 0;
  #isStale = true;
  #isQuick = false;
  #effort = 6000;
  /** How far quick frames must do with fewer pixels: 0, 1 or 2. */
  #softness = 0;
  #pause = 0;

  /**
   * @param {Stage} stage
   * @param {HTMLElement} box the `figure` element
   */
  constructor(stage, box) {
    this.stage = stage;
    this.box = box;
    this.subject = /** @type {Subject} */ (box.dataset.live);
    this.isPanel = box.parentElement !== stage.box;
    this.helper = this.subject === "view" ? painter : sampler;
    this.picture = /** @type {HTMLElement} */ (box.querySelector(".picture"));
    this.canvas.setAttribute("aria-label", box.querySelector("img")?.alt ?? "");
    this.picture.append(this.canvas);
    new IntersectionObserver((entries) =>
      this.#setInView(entries[entries.length - 1].isIntersecting),
    ).observe(this.picture);
    new ResizeObserver(([{ contentRect }]) => {
      this.#size = contentRect;
      this.redraw();
    }).observe(this.picture);
    darkness.addEventListener("change", this.redraw);
    let shown = stage.scene;
    stage.follow(box, (scene) => {
      this.#follow(shown, scene);
      shown = scene;
    });
  }

  /** @returns {Request} */
  request() {
    const isSlow = this.#isQuick && this.#softness > 0;
    const { width, height } = this.#size;
    const softest = Math.min(1, Math.sqrt(200_000 / (width * height)));
    const sharpest = this.#isQuick ? [2, 1, softest][this.#softness] : 3;
    const ratio = enlargement * Math.min(devicePixelRatio, sharpest);
    const { isHolding } = this.stage;
    const scene = { ...this.stage.scene };
    // An author's own caption is text under the figure.
    if (scene["style.text"]) scene["style.caption"] = false;
    // A line of one pixel is painted several times as fast as a wider one.
    if (isSlow) scene["style.line_width"] = Math.min(scene["style.line_width"], 0.99 / ratio);
    return {
      scene,
      subject: this.subject,
      width: width / enlargement,
      height: height / enlargement,
      ratio,
      isDark: darkness.matches,
      isQuick: this.#isQuick,
      effort: this.#effort,
      coarseness: this.#isQuick ? clamp(Math.sqrt(12_000 / this.#effort), 1, 5) : 1,
      held: isHolding ? this.facts?.ranges : undefined,
    };
  }

  redraw = async () => {
    this.#isStale = true;
    // During a drag a second request waits in the worker, which then never idles.
    const most = () => (this.#isQuick && this.subject === "view" ? 2 : 1);
    while (this.#isStale && this.#pending < most() && this.#isInView && this.#size.width > 0) {
      this.#isStale = false;
      ++this.#pending;
      await this.#draw().catch(this.fail);
      // During a drag the panels leave the processor to the picture.
      if (this.#isQuick && this.isPanel) await new Promise((resume) => setTimeout(resume, 250));
      --this.#pending;
    }
  };

  /** @param {Error} error */
  fail = (error) => {
    this.status.textContent = asSentence(error.message);
    this.#setState("failed");
    delete this.box.dataset.tip;
  };

  /** Waits until the figure has no more work to do. */
  async completion() {
    while (this.box.dataset.state === "working")
      await new Promise((resume) => setTimeout(resume, 50));
  }

  /** @param {Move} move */
  async play(move) {
    const isWhole = "share" in move && !this.stage.scene["path.viewport"];
    this.stage.change(
      isWhole
        ? { "path.cursor": move.share }
        : await painter.ask("play", [this.id, this.stage.scene, move]),
    );
  }

  /**
   * Shows the last frame with marks on it.
   * @param {Mark[]} marks
   * @param {string} label
   */
  mark(marks = [], label = "") {
    const context = this.canvas.getContext("2d");
    if (!this.#image || !context || this.box.dataset.state === "failed") return;
    context.drawImage(this.#image, 0, 0);
    paintMarks(context, marks, this.#ratio);
    const { notice, headline = "" } = this.facts ?? {};
    const status =
      label || (notice ? asSentence(notice) : this.subject === "view" ? headline || touchHint : "");
    if (this.status.textContent !== status) this.status.textContent = status;
  }

  async #draw() {
    const request = this.request();
    const { scene } = this.stage;
    const start = performance.now();
    const { image, facts, wanted } = await this.helper.ask("frame", [this.id, request]);
    if (request.isQuick) this.#adapt(performance.now() - Math.max(start, this.#lastArrival));
    this.#lastArrival = performance.now();
    this.#image?.close();
    [this.#image, this.#ratio, this.facts] = [image, request.ratio, facts];
    if (this.canvas.width !== image.width || this.canvas.height !== image.height)
      Object.assign(this.canvas, { width: image.width, height: image.height });
    const isLast =
      !this.#isStale &&
      this.#pending === 1 &&
      !request.isQuick &&
      wanted.length === 0 &&
      !facts.isSampling;
    this.#setState(isLast ? "complete" : "working");
    if (facts.tip && tipName(scene) === tipName(this.stage.scene))
      this.box.dataset.tip = facts.tip.join();
    if (!request.isQuick) this.canvas.setAttribute("aria-label", asSentence(facts.description));
    if (this.subject !== "view") this.headline.textContent = facts.headline ?? "";
    this.mark();
    this.onFacts(facts);
    if (!request.isQuick) this.box.classList.toggle("changed", this.stage.changes().length > 0);
    const isCurrent = curveName(scene) === curveName(this.stage.scene);
    wish(this, this.#isInView && isCurrent ? wanted : []);
    this.#isStale ||= Boolean(facts.isSampling);
  }

  /** @type {(before: Scene, scene: Scene) => void} */
  #follow = (before, scene) => {
    if (this.subject !== "view" && chartKeys.every((key) => before[key] === scene[key])) return;
    if (tipName(before) !== tipName(scene)) delete this.box.dataset.tip;
    if (before.view !== scene.view) this.facts = null;
    // The still picture must not stand for another scene.
    if (this.#image || this.stage.changes().length > 0) this.#setState("working");
    if (!this.#image) return void this.redraw();
    // One change gets a full frame at once. Those that follow it closely get quick ones.
    this.#isQuick = this.#pause !== 0 || this.stage.isHolding;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = 0;
      if (!this.#isQuick) return;
      this.#isQuick = false;
      this.redraw();
    }, 150);
    this.redraw();
  };

  /**
   * Makes the next preview as fine as this device can show some 45 times a second.
   * @param {number} milliseconds
   */
  #adapt(milliseconds) {
    this.#effort = clamp(this.#effort * clamp(22 / milliseconds, 0.4, 1.1), 200, 60_000);
    // The way back lies far above each limit, so that the picture does not flicker.
    this.#softness = [3000, 400].filter(
      (limit, i) => this.#effort < (this.#softness > i ? 8 : 1) * limit,
    ).length;
  }

  /** @param {"working" | "complete" | "failed"} state */
  #setState(state) {
    if (this.box.dataset.state !== state) this.box.dataset.state = state;
  }

  /** @param {boolean} isInView */
  #setInView(isInView) {
    this.#isInView = isInView;
    if (!isInView) return wish(this, []);
    awake.delete(this);
    awake.add(this);
    const [oldest] = awake;
    if (awake.size > mostAwake && !oldest.#isInView) oldest.#sleep();
    if (this.#isStale || this.box.dataset.state !== "complete") this.redraw();
  }

  /**
   * Frees the figure's memory. Its pixels stay only if its still picture no longer stands for it.
   */
  #sleep() {
    awake.delete(this);
    this.helper.ask("forget", [this.id]);
    this.#image?.close();
    [this.#image, this.#isStale] = [null, true];
    if (this.box.classList.contains("changed")) return;
    Object.assign(this.canvas, { width: 0, height: 0 });
    delete this.box.dataset.state;
  }
}
