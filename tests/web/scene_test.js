// The page of one scene, against the program: its points, its address and its files.
import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import {
  alone,
  description,
  folder,
  goTo,
  isct,
  launch,
  open,
  printed,
  settled,
  tipOf,
} from "./browser.js";

let browser;
before(async () => {
  browser = await launch();
  isct("path", "--steps", "3000", alone, "-o", "curve.html", "-o", "curve.isct");
});
after(() => browser.close());

const asFlags = (hash) => hash.split("&").flatMap((setting) => ["--set", setting]);
function programTip(scene, flags = []) {
  isct("render", scene, flags, "-o", "tip.json");
  return JSON.parse(readFileSync(join(folder, "tip.json"))).tip;
}
function assertNear(got, wanted, what) {
  assert.ok(
    Math.hypot(got[0] - wanted[0], got[1] - wanted[1]) < 1e-9,
    `${what}: ${got}, not ${wanted}`,
  );
}

test("the page has the program's points in every domain and geometry", async () => {
  const page = await open(browser, "curve.html");
  const figure = page.locator("figure");
  const corners = "polygon=-1,0;1,0;1,1;0,1;0,2;-1,2";
  const places = [
    "domain=half-plane",
    "domain=disc",
    "domain=strip",
    "domain=square&from=0.5,0&to=1,1",
    "domain=triangle",
    `domain=polygon&${corners}`,
    "geometry=radial&to=0.2,0.1",
    "geometry=dipolar",
    "geometry=dipolar&domain=square",
    "geometry=whole-plane&time=4",
  ];
  const hashes = [
    ...places.flatMap((place) => [
      `kappa=3&${place}`,
      `kappa=8/3&driver=brownian&tolerance=0.04&${place}`,
    ]),
    "kappa=0",
    "steps=200000&seed=18446744073709551615",
    "steps=30&refine=3&path.show_coarser=true",
    "steps=9&unscaled=true&edited_steps=++-+",
    "driver=brownian&kappa=7&tolerance=0.02&compared=2,4",
  ];
  for (const [i, hash] of hashes.entries()) {
    await goTo(
      page,
      `${hash}&path.fill=${["hull", "sides", "none"][i % 3]}&path.show_grid=${i % 4 === 0}`,
    );
    assertNear(await tipOf(figure), programTip("curve.isct", asFlags(hash)), hash);
  }
  assert.deepEqual(page.faults, []);
});

test("the first screen is small, and its charts end at the program's results", async () => {
  const few = ["--set", "dimension.flow_samples=30000", "--set", "cardy.flow_samples=3000"];
  assert.equal(isct("path", few, "-o", "first.html"), "");
  assert.ok(statSync(join(folder, "first.html")).size < 600_000);
  const page = await open(browser, "first.html#kappa=5&seed=3");
  for (const [name, samples] of [
    ["dimension", "30000"],
    ["cardy", "3000"],
  ]) {
    const wanted = JSON.parse(
      printed(name, "--method=flow", "--kappa=5", "--seed=3", "--samples", samples),
    );
    const figure = await settled(page.locator(`[data-live=${name}]`));
    const [, value, error] = / ([\d.]+) ± ([\d.]+)/.exec(
      await figure.locator(".headline").textContent(),
    );
    assert.equal(value, wanted.estimate.toFixed(value.length - 2));
    assert.equal(error, wanted.standard_error.toFixed(error.length - 2));
    assert.match(await description(figure), new RegExp(value));
  }
  await page.getByRole("button", { name: "More" }).last().click();
  await page.getByText("6000 samples").waitFor();
  await goTo(page, "kappa=3");
  await page.getByText("needs 4 < κ < 8").waitFor();
  assert.deepEqual(page.faults, []);
});

test("a bad value in the address gets a message and the default", async () => {
  const page = await open(browser, "curve.html");
  const figure = page.locator("figure");
  const markup = "<img src=x onerror=document.title=1>";
  const wanted = programTip("curve.isct", ["--seed", "5"]);
  for (const [setting, said] of [
    ["kappa=65", "kappa must be a number from 0 to 64, not '65'"],
    ["kappa=", "kappa must be a number"],
    ["steps=-3", "steps must be a whole number"],
    [`kappa=${encodeURIComponent(markup)}`, "<img src=x"],
    [`${encodeURIComponent(markup)}=1`, "there is no setting '<img"],
    ["__proto__=1", "there is no setting"],
    ["kappa=%E0%A4%A", "kappa must be"],
    ["driver=levy", "driver must be one of walk, brownian"],
    ["lattice.radius=9", "only in the desktop program"],
    ["path.viewport=1,1,0,0", "visible rectangle"],
    ["path.foci=[[1]", "a list of"],
    ["domain=polygon", "none has been given"],
    ["time=1e6", "steps"],
    ["step=9", "there is no step '9'"],
  ]) {
    await goTo(page, `${setting}&seed=5`);
    assert.ok((await page.getByRole("alert").textContent()).includes(said), setting);
    assertNear(await tipOf(figure), wanted, setting);
  }
  assert.equal(await page.locator("img").count(), 1);
  await goTo(page, "seed=5");
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.deepEqual(page.faults, []);
});

test("a deep zoom is in the address and in the saved files, which the program opens", async () => {
  const page = await open(browser, "curve.html#driver=brownian&kappa=8/3&tolerance=0.03");
  const figure = await settled(page.locator("figure"));
  for (let i = 0; i < 8; ++i) {
    await figure.getByRole("button", { name: "Zoom in" }).click();
    await settled(figure);
  }
  await page.waitForURL(/kappa=8\/3.*path\.foci=/);
  await page.waitForTimeout(300);
  const zoomed = await description(await settled(figure));
  assert.match(zoomed, /zoom \d{3}/);
  const other = await open(browser, page.url().split("/curve.html")[1].replace(/^/, "curve.html"));
  assert.equal(await description(await settled(other.locator("figure"))), zoomed);

  for (const [name, ending] of [
    ["PNG", "png"],
    ["SVG", "svg"],
    ["Scene", "isct"],
  ]) {
    await figure.getByText("Save", { exact: true }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      figure.getByRole("button", { name }).click(),
    ]);
    await download.saveAs(join(folder, `saved.${ending}`));
    isct("render", `saved.${ending}`, "-o", "again.isct");
    const scene = JSON.parse(readFileSync(join(folder, "again.isct")));
    assert.deepEqual(
      [scene.kappa, scene.driver, scene.path.foci.length > 4],
      [8 / 3, "brownian", true],
    );
  }
  assert.deepEqual(page.faults, []);
});

test("newer work supersedes a curve that would take minutes", async () => {
  const page = await open(browser, "curve.html#driver=brownian&kappa=8&tolerance=0.0001");
  const figure = page.locator("figure");
  await page.locator('[data-state="working"]').waitFor();
  await page.waitForTimeout(500);
  assert.equal(await figure.getAttribute("data-tip"), null);
  await goTo(page, "kappa=2");
  assertNear(await tipOf(figure), programTip("curve.isct", ["--kappa", "2"]), "κ = 2");
});

test("a curve that cannot be computed gets a message each time, and the page goes on", async () => {
  const page = await open(browser, "curve.html");
  const figure = page.locator("figure");
  for (const seed of [1, 2]) {
    await goTo(page, `geometry=dipolar&kappa=64&time=20&seed=${seed}`);
    assert.equal(await (await settled(figure)).getAttribute("data-state"), "failed");
    assert.match(await figure.locator(".status").textContent(), /must stay within ±25/);
    assert.equal(await figure.getAttribute("data-tip"), null);
  }
  await goTo(page, "kappa=2");
  assertNear(await tipOf(figure), programTip("curve.isct", ["--kappa", "2"]), "κ = 2");
});

test("it runs in a frame of another origin", async () => {
  writeFileSync(
    join(folder, "host.html"),
    '<iframe src="curve.html#seed=2" sandbox="allow-scripts" width="640" height="600"></iframe>',
  );
  const page = await open(browser, "host.html");
  const figure = page.frameLocator("iframe").locator("figure");
  await figure.getByRole("button", { name: "Next seed" }).click();
  await figure.locator('canvas[aria-label*="seed 3"]').waitFor();
  assert.deepEqual(page.faults, []);
});

test("an author's caption stays text, on the page and in its SVG", async () => {
  const markup = `</script><b>"&amp;' $\\kappa$`;
  isct("network", alone, "--caption", markup, "-o", "caption.html");
  const page = await open(browser, "caption.html");
  const figure = await settled(page.locator("figure"));
  assert.equal(await figure.locator("figcaption").textContent(), `</script><b>"&amp;' κ`);
  await figure.getByText("Save", { exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    figure.getByRole("button", { name: "SVG" }).click(),
  ]);
  const svg = readFileSync(await download.path(), "utf8");
  const text = await page.evaluate(
    (xml) =>
      new DOMParser().parseFromString(xml, "image/svg+xml").querySelector("text").textContent,
    svg,
  );
  assert.ok(text.startsWith(`</script><b>"&amp;'`));
});

test("what cannot run in a browser is a still picture, and the command says why", async () => {
  for (const [words, why, numbers] of [
    [["lattice", "--radius=9"], "'lattice' runs only", /radius 9/],
    [["path", "--driver=levy", "--steps=99"], "the source 'levy'", /99 steps/],
    [["cardy", "--samples=20"], "only the method 'flow'", /exact 0.333/],
  ]) {
    assert.ok(isct(words, "-o", "still.html").includes(why));
    const page = await open(browser, "still.html");
    assert.match(await page.locator("img").getAttribute("alt"), numbers);
    assert.ok((await page.locator("img").evaluate((image) => image.naturalWidth)) > 500);
    assert.equal(await page.locator("script").count(), 0);
  }
  assert.match(
    isct("path", "--steps=9", alone, "--size=90x90", "-o", "a.html"),
    /--size has no effect on a web page/,
  );
});

test("the page follows points, measures the outer boundary and grows several curves", async () => {
  const page = await open(browser, "curve.html");
  const figure = page.locator("figure");
  const laws = "driver=brownian&path.follow=0.5,1;-0.6,0&path.seeds=20&path.show_outer=true";
  await goTo(page, laws);
  await settled(figure);
  programTip("curve.isct", asFlags(laws));
  const { followed, outer_boundary: outer } = JSON.parse(readFileSync(join(folder, "tip.json")));
  const said = await description(figure);
  for (const part of [
    `swallowed at t = ${followed[1].swallowed.toPrecision(2)}`,
    `${followed[0].left.toFixed(2)} for z₁`,
    `mean of 20 seeds, ${followed[0].seeds.exact.toFixed(3)} at t = 0`,
    `dimension ${outer.dimension.toFixed(2)}`.slice(0, -1),
    "capacity 2t = 2",
  ])
    assert.ok(said.includes(part), `${part} in ${said}`);

  const several = "driver=dyson&curves=9&kappa=2&steps=9000";
  await goTo(page, several);
  const [got, wanted] = [await tipOf(figure), programTip("curve.isct", asFlags(several))];
  assert.ok(Math.hypot(got[0] - wanted[0], got[1] - wanted[1]) < 1e-6, `${got}, not ${wanted}`);
  assert.match(await description(figure), /9 curves.*limit of many curves/);

  await goTo(page, "kappa=2");
  await (await settled(figure)).locator("canvas").click({ position: { x: 200, y: 150 } });
  await page.waitForURL(/path\.follow=/);
  assert.match(await description(await settled(figure)), /pass left of z/);
  assert.deepEqual(page.faults, []);
});
