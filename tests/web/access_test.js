// A lesson's page by touch, by keyboard, in the dark, in print, and without scripts.
import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import {
  description,
  fixedLesson,
  folder,
  isct,
  launch,
  open,
  phone,
  run,
  settled,
} from "./browser.js";

const markup = `<b>&amp;</b><script>document.title='run'</script>"`;
let browser;
before(async () => {
  browser = await launch();
  isct("render", fixedLesson, "-o", "phases.html");
  const steps = [
    {
      title: markup,
      text: `${markup} at $\\kappa = 16.5$`,
      formula: `\\text{${markup}}`,
      try: markup,
      reference: markup,
    },
    {
      text: "אחת $x^2$ שתיים",
      formula: `\\unknown ${markup}`,
      try: "Play.",
      answer: "Forty-two",
      scene: { view: "lattice", "lattice.radius": 6, "estimate.shown_for_curves": false },
    },
  ];
  const scene = { steps: 200, "dimension.shown": false, "cardy.shown": false };
  writeFileSync(
    join(folder, "talk.json"),
    JSON.stringify({ format: 4, title: markup, language: "he", scene, steps }),
  );
  isct("render", "talk.json", "-o", "talk.html");
});
after(() => browser.close());

const kappaOf = (figure) =>
  figure.getByRole("slider", { name: "κ" }).getAttribute("aria-valuetext");

/** Moves some fingers, each from one place of the screen to another. */
async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  for (let i = 0; i <= 8; ++i) {
    const touchPoints = fingers.map(([x, y, toX, toY], id) => ({
      x: x + ((toX - x) * i) / 8,
      y: y + ((toY - y) * i) / 8,
      id,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: i === 0 ? "touchStart" : "touchMove",
      touchPoints,
    });
    await page.waitForTimeout(30);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("a user's text stays text, keeps its order, and has MathML", async () => {
  const page = await open(browser, "talk.html");
  await settled(page.locator("figure").first());
  assert.equal(await page.title(), markup);
  for (const selector of ["h1", ".reference", ".try div"])
    assert.equal(await page.locator(selector).first().textContent(), markup);
  assert.equal(await page.locator("main b:not([lang]), main script").count(), 0);
  assert.equal(await page.locator("html").getAttribute("lang"), "he");
  assert.deepEqual(await page.locator("p math").first().locator("mi, mo, mn").allTextContents(), [
    "κ",
    "=",
    "16.5",
  ]);
  const [first, formula, last] = await page
    .locator("section:last-child p")
    .first()
    .evaluate((line) =>
      [...line.childNodes].map((node) => {
        const range = new Range();
        range.selectNode(node);
        return range.getBoundingClientRect().x;
      }),
    );
  assert.ok(first > formula && formula > last);
  assert.deepEqual(await page.locator(".try b").allTextContents(), [
    "Try",
    "Try (needs the desktop program)",
  ]);
  assert.equal(await page.getByText("Forty-two").isVisible(), false);
  assert.deepEqual(page.faults, []);
});

test("a long formula is broken into lines on a phone", async () => {
  const sum = [..."abcdefghijklmnopqrstuvw"].join("+");
  const steps = [
    { text: `So $${sum}=1$.`, formula: `\\overline{z+w} := ${sum}`, scene: { steps: 9 } },
  ];
  writeFileSync(join(folder, "long.json"), JSON.stringify({ format: 4, title: "Long", steps }));
  isct("render", "long.json", "-o", "long.html");
  const page = await open(browser, "long.html", phone);
  const rights = await page
    .locator("math")
    .evaluateAll((all) => all.map((part) => part.getBoundingClientRect().right));
  assert.ok(Math.max(...rights) <= 390);
  assert.equal(await page.locator(".formula").textContent(), `z+w:=${sum}`);
  assert.equal(await page.locator(".overline").textContent(), "z+w");
});

test("a refused value is explained during playback, and Reset brings the step back", async () => {
  const page = await open(browser, "phases.html");
  const figure = await settled(page.locator("figure").first());
  const written = await description(figure);
  await figure.getByRole("button", { name: "Play" }).click();
  await figure.getByRole("textbox", { name: "seed" }).fill("x");
  await page.keyboard.press("Enter");
  await page.waitForTimeout(300);
  assert.match(await page.getByRole("alert").textContent(), /^Seed must be a whole number/);
  await figure.getByRole("combobox", { name: "domain" }).selectOption("disc");
  await figure.getByRole("button", { name: "Reset" }).click();
  assert.equal(await description(await settled(figure)), written);
  await page.waitForURL(/#step=1$/);
});

test("only the figures in view compute, and the address names a step", async () => {
  assert.ok(statSync(join(folder, "phases.html")).size < 1_500_000);
  const page = await open(browser, "phases.html#step=5&kappa=8/3", phone);
  const figure = await settled(page.locator("figure").last());
  assert.equal(await kappaOf(figure), "8/3");
  assert.equal(await page.locator("figure").nth(1).getAttribute("data-state"), null);
  assert.equal(await kappaOf(page.locator("figure").first()), "2");
  await figure.getByRole("button", { name: "Next seed" }).tap();
  await page.waitForURL(/#step=5&kappa=8\/3&seed=8$/);
});

test("on a phone, a finger drags κ, pinches and scrolls", async () => {
  const page = await open(browser, "phases.html", phone);
  const figure = page.locator("figure").first();
  await figure.scrollIntoViewIfNeeded();
  await settled(figure);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  const smallest = await page.evaluate(() =>
    Math.min(
      ...[...document.querySelectorAll("main :is(p, span, button, input, select)")].map((part) =>
        parseFloat(getComputedStyle(part).fontSize),
      ),
    ),
  );
  assert.ok(smallest >= 12);

  const track = await figure.getByRole("slider", { name: "κ" }).boundingBox();
  const place = (kappa) => [
    track.x + 10 + ((track.width - 20) * kappa) / 10,
    track.y + track.height / 3,
  ];
  await swipe(page, [...place(2), ...place(4.04)]);
  assert.equal(await kappaOf(figure), "4");
  assert.match(await description(await settled(figure)), /κ = 4,/);

  const { y } = await figure.locator("canvas").boundingBox();
  const scrolled = () => page.evaluate(() => scrollY);
  const start = await scrolled();
  await swipe(page, [200, y + 150, 120, y + 100], [230, y + 170, 310, y + 220]);
  await page.waitForURL(/path\.viewport=/);
  await swipe(page, [200, y + 200, 200, y + 100]);
  assert.equal(await scrolled(), start);
  await figure.getByRole("button", { name: "Show it all" }).tap();
  await swipe(page, [200, y + 200, 200, y + 100]);
  assert.ok((await scrolled()) > start);
  assert.deepEqual(page.faults, []);
});

test("the keyboard alone changes κ, zooms and plays", async () => {
  const page = await open(browser, "phases.html");
  const figure = await settled(page.locator("figure").first());
  const tabTo = async (selector) => {
    for (let i = 0; i < 30 && !(await figure.locator(`${selector}:focus`).count()); ++i)
      await page.keyboard.press("Tab");
  };
  await tabTo("input[type=text]");
  await page.keyboard.type("8/3\n");
  await tabTo("input[type=range]");
  assert.ok(Math.abs(Number(await page.locator(":focus").inputValue()) - 8 / 3) < 1e-9);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  assert.equal(await kappaOf(figure), "2.75");
  await tabTo("canvas");
  await page.keyboard.press("+");
  await page.waitForURL(/path\.viewport=/);
  await page.keyboard.press("0");
  await page.keyboard.press("Space");
  await figure.getByText(/^step .* t = /).waitFor();
  await page.keyboard.press("Space");
  await page.waitForURL(/kappa=2.75&path\.cursor=0\.\d+$/);
});

test("a figure has its own paper, in light, in dark and in a forced dark theme", async () => {
  const corner = (figure) =>
    figure
      .locator("canvas")
      .evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data]);
  const page = await open(browser, "phases.html");
  const figure = await settled(page.locator("figure").first());
  assert.deepEqual(await corner(figure), [255, 255, 255, 255]);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.waitForFunction(
    () =>
      document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1).data[0] === 0x15,
  );
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
    "rgb(21, 24, 30)",
  );
});

test("it prints each step whole, with its picture and without its controls", async () => {
  const page = await open(browser, "phases.html");
  await settled(page.locator("figure").first());
  await page.pdf({ path: join(folder, "phases.pdf"), format: "A4" });
  const sheets = run("pdftotext", "phases.pdf", "-").split("\f").slice(0, -1);
  assert.doesNotMatch(sheets.join(), /Compare|Save/);
  const images = run("pdfimages", "-list", "phases.pdf")
    .split("\n")
    .filter((line) => / image /.test(line));
  const titles = await page
    .locator("h2")
    .evaluateAll((all) => all.map((title) => title.lastChild.textContent.trim().slice(0, 12)));
  assert.deepEqual(
    images.map((line) => parseInt(line)),
    titles.map((title) => sheets.findIndex((text) => text.includes(title)) + 1),
  );
});

test("without JavaScript or WebAssembly the text and the pictures are there", async () => {
  for (const [options, said] of [
    [{ javaScriptEnabled: false }, "JavaScript is turned off"],
    [
      { before: (page) => page.addInitScript(() => delete window.WebAssembly) },
      "has no WebAssembly",
    ],
  ]) {
    const page = await open(browser, "phases.html", options);
    assert.match(await page.locator(".notice").textContent(), new RegExp(said));
    assert.ok(await page.getByText("The same tosses can be shaken harder").isVisible());
    assert.ok((await page.locator("img").last().screenshot()).length > 20_000);
    assert.deepEqual(page.faults, []);
  }
});
