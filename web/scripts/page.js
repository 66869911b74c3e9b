// Makes a page's figures live. ui/html/web_page.cpp has put all that it needs into the page.

import { startCore } from "./core.js";
import { capitalised } from "./labels.js";
import { followAddress } from "./page/address.js";
import { chartBar, viewBars } from "./page/bars.js";
import { button, element, group, iconButton, shownIf } from "./page/controls.js";
import { Gestures } from "./page/gestures.js";
import { LiveFigure } from "./page/live_figure.js";
import { saveMenu } from "./page/saving.js";
import { Stage } from "./page/stage.js";
import { strip } from "./page/strip.js";
import { Helper } from "./page/workers.js";
import { program } from "./scene.js";

/** @import {Scene} from "./scene.js" */

/** @param {Stage} stage */
function tabs(stage) {
  const views = /** @type {Scene["view"][]} */ (Object.keys(viewBars));
  const all = views.map((view) => {
    const tab = button(capitalised(view), () => stage.change({ view }));
    return stage.follow(tab, (scene) =>
      tab.setAttribute("aria-pressed", String(scene.view === view)),
    );
  });
  return group("tabs", ...all);
}

/** @param {Stage} stage */
function resetButton(stage) {
  const reset = () => {
    stage.box.dispatchEvent(new Event("reset")); // which stops any playback
    stage.change(stage.written);
  };
  return button("Reset", reset, "Shows the figure as it was written");
}

/** @type {(figure: LiveFigure, bar: HTMLElement) => void} */
function equipView(figure, bar) {
  const { stage } = figure;
  const gestures = new Gestures(figure);
  const zoom = group(
    "joined",
    iconButton("minus", "Zoom out", () => gestures.zoom(1 / 2)),
    iconButton("plus", "Zoom in", () => gestures.zoom(2)),
    iconButton("fit", "Show it all", () => gestures.fit()),
  );
  const last = group("row last", zoom, resetButton(stage), saveMenu(figure));
  let shown = "";
  stage.follow(bar, ({ view }) => {
    if (view !== shown) bar.replaceChildren(...viewBars[view](figure), last);
    shown = view;
  });
  // A lesson's text is about one view.
  if (!stage.step) figure.picture.before(tabs(stage));
}

/** @type {(stage: Stage, box: HTMLElement) => void} */
function equip(stage, box) {
  const figure = new LiveFigure(stage, box);
  const { subject, isPanel } = figure;
  const bar = element("div", { class: "bar", lang: "en" });
  if (!isPanel) box.prepend(strip(stage, subject === "view"));
  box.append(figure.headline, figure.status, bar);
  if (subject === "view") return equipView(figure, bar);
  bar.append(
    chartBar(stage, subject),
    group("row last", ...(isPanel ? [] : [resetButton(stage)]), saveMenu(figure)),
  );
  if (!isPanel) return;
  const { name, question } = program.panels[subject];
  box.prepend(
    element("p", { class: "question", lang: "en" }, element("b", {}, name), ` ${question}`),
  );
  shownIf(stage, box, (scene) => scene[`${subject}.shown`]);
}

/** @param {string} id */
function unpacked(id) {
  const letters = atob(document.getElementById(id)?.textContent ?? "");
  const packed = new Uint8Array(letters.length).map((_, i) => letters.charCodeAt(i));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")));
}

async function start() {
  const needed = ["WebAssembly", "Worker", "OffscreenCanvas", "DecompressionStream"];
  const missing = needed.find((name) => !Reflect.get(globalThis, name));
  if (missing) throw new Error(`this browser has no ${missing}`);
  Object.assign(program, await unpacked("program").json());
  Helper.module = await WebAssembly.compile(await unpacked("module").arrayBuffer()).catch(() => {
    throw new Error("this browser cannot run the page's WebAssembly");
  });
  Helper.script = URL.createObjectURL(
    new Blob([await unpacked("worker").text()], { type: "text/javascript" }),
  );
  startCore(Helper.module);

  const stages = [...document.querySelectorAll("div[data-scene]")].map(
    (box) => new Stage(/** @type {HTMLElement} */ (box)),
  );
  for (const stage of stages) {
    for (const box of stage.box.querySelectorAll("figure")) if (box.dataset.live) equip(stage, box);
  }
  followAddress(stages);
  addEventListener("pointerdown", ({ target }) => {
    for (const open of document.querySelectorAll(".menu[open]"))
      if (!open.contains(/** @type {Node} */ (target))) open.removeAttribute("open");
  });
}

start().catch((error) => {
  const sentence = `The figures are still pictures, because ${error.message}.`;
  document.body.prepend(element("p", { class: "notice", lang: "en" }, sentence));
});

// The pictures have arrived as styles. As sources, a reader can also copy and save them.
addEventListener("load", () => {
  for (const image of document.images)
    image.src = /^url\("(.*)"\)$/.exec(getComputedStyle(image).content)?.[1] ?? image.src;
});
