// Prints the table of a web page's sizes and speeds. docs/performance.md explains it.
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { alone, fixedLesson, folder, goTo, isct, launch, open, phone, settled } from "./browser.js";

const slowness = 4;
const browser = await launch();
const row = (name, value, baseline) => console.log(name.padEnd(56), value.padEnd(14), baseline);

/**
 * Runs in the page. Chromium slows only the page's own thread, so this makes each worker wait after
 * each task until it has taken that many times as long. It also counts frames.
 */
function instrument(factor) {
  const slowing = `{
    let begun = 0;
    let waiting = 0;
    const never = new Int32Array(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer);
    const send = postMessage;
    addEventListener("message", () => waiting++ || (begun = performance.now()));
    self.postMessage = (message, options) => {
      Atomics.wait(never, 0, 0, ${factor - 1} * (performance.now() - begun));
      begun = performance.now();
      if (!message.isEarly) --waiting;
      send(message, options);
    };
  }`;
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [slowing, ...parts] : parts, options);
    }
  };
  window.frameImages = new Set();
  const draw = CanvasRenderingContext2D.prototype.drawImage;
  CanvasRenderingContext2D.prototype.drawImage = function (image, ...rest) {
    if (this.canvas.closest('[data-live="view"]')) window.frameImages.add(image);
    draw.call(this, image, ...rest);
  };
}

/** `slowed` is "page" for Chromium's own slowing, "workers" for that above, or empty. */
async function openSlowed(address, slowed, options) {
  const factor = slowed === "workers" ? slowness : 1;
  const page = await open(browser, address, {
    ...options,
    before: (fresh) => fresh.addInitScript(instrument, factor),
  });
  const figure = await settled(page.locator("figure").first());
  const session = await page.context().newCDPSession(page);
  if (slowed === "page") await session.send("Emulation.setCPUThrottlingRate", { rate: slowness });
  return { page, figure };
}

/**
 * Runs in the page. It moves a slider in every frame of the screen, and counts the figure's frames.
 */
const sweep = (input, seconds) =>
  new Promise((done) => {
    const start = performance.now();
    window.frameImages.clear();
    const move = () => {
      const time = (performance.now() - start) / 1000;
      if (time > seconds) return done(window.frameImages.size / time);
      input.value = 5 + 3 * Math.sin(2 * time);
      input.dispatchEvent(new Event("input"));
      requestAnimationFrame(move);
    };
    move();
  });

async function drag(name, address, options) {
  const rates = [];
  for (const slowed of ["", "page", "workers"]) {
    const { page, figure } = await openSlowed(address, slowed, options);
    const slider = figure.getByRole("slider", { name: "κ" });
    await slider.hover();
    await page.mouse.down();
    await slider.evaluate(sweep, 1); // in which the preview adapts
    rates.push(await slider.evaluate(sweep, 3));
    await page.context().close();
  }
  const slowest = Math.min(...rates.slice(1));
  if (slowest < 30) process.exitCode = 1;
  const mark = slowest < 30 ? "  UNDER THE TARGET OF 30" : "";
  row(
    `drag of κ, ${name}`,
    rates.map(Math.round).join(", "),
    `${(slowest / rates[0]).toFixed(2)} of the full speed${mark}`,
  );
}

async function load(name, file) {
  const bytes = readFileSync(join(folder, file));
  const server = createServer((_, response) =>
    response.setHeader("content-type", "text/html").end(bytes),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const downloadThroughput = 1.6e6 / 8;
  const page = await open(browser, `http://127.0.0.1:${server.address().port}/`, {
    async before(fresh) {
      const session = await fresh.context().newCDPSession(fresh);
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 150,
        downloadThroughput,
        uploadThroughput: -1,
      });
    },
  });
  const when = async (selector) => {
    const time = await page.waitForFunction(
      (wanted) => document.querySelector(wanted) && performance.now(),
      selector,
    );
    return (await time.jsonValue()) / 1000;
  };
  const [text, live] = [await when("main"), await when("[data-state]")];
  const whole = bytes.length / downloadThroughput;
  row(
    `at 1.6 Mbit/s, ${name}: text, then a live figure`,
    `${text.toFixed(1)}, ${live.toFixed(1)} s`,
    `${(live / whole).toFixed(2)} of the file's time`,
  );
  await page.context().close();
  server.close();
}

async function supersede() {
  const { page, figure } = await openSlowed("alone.html#driver=brownian", "");
  const timeOf = async (hash) => {
    const start = performance.now();
    await goTo(page, hash);
    await settled(figure);
    return performance.now() - start;
  };
  const idle = await timeOf("driver=brownian&kappa=3");
  await page.evaluate(() => (location.hash = "driver=brownian&kappa=8&tolerance=0.0005"));
  await page.waitForTimeout(2000);
  const busy = await timeOf("driver=brownian&kappa=3");
  row(
    "a new curve while a long one is being traced",
    `${busy.toFixed(0)} ms`,
    `${(busy / idle).toFixed(2)} of the time when idle`,
  );
  await page.context().close();
}

async function outOfView() {
  const page = await open(browser, "lesson.html", phone);
  await page.waitForTimeout(3000);
  const [all, begun] = [
    await page.locator("[data-live]").count(),
    await page.locator("[data-state]").count(),
  ];
  row("figures of lesson 7 that compute on a phone's screen", String(begun), `of ${all}`);
  await page.context().close();
}

isct("path", "-o", "scene.html");
isct("path", alone, "-o", "alone.html");
isct("render", fixedLesson, "-o", "lesson.html");
for (const [name, file] of [
  ["one scene", "scene.html"],
  ["lesson 7", "lesson.html"],
]) {
  row(`size of ${name}`, `${(statSync(join(folder, file)).size / 1e6).toFixed(2)} MB`, "");
  await load(name, file);
}
console.log(
  `Frames a second: at full speed, with the page slowed ${slowness} times, and with its workers slowed.`,
);
await drag("first screen", "scene.html");
await drag("walk, on a phone", "alone.html", phone);
for (const [name, hash] of [
  ["Brownian, with its hull", "driver=brownian&path.fill=hull"],
  ["Brownian, with its sides", "driver=brownian&path.fill=sides"],
  ["four values of κ", "driver=brownian&compared=2,4,8&tolerance=0.03"],
  ["radial, in a square", "driver=brownian&geometry=radial&domain=square"],
  ["network", "view=network&network.depth=12"],
  ["construction", "view=construction&construction.steps=8"],
])
  await drag(name, `alone.html#${hash}`, phone);
await supersede();
await outOfView();
await browser.close();
