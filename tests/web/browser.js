// What the tests and the benchmark of web pages share: the program, a scratch folder and Chromium.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const program = process.env.ISCT_PROGRAM ?? join(root, "build/isct");
/** A lesson of five live steps, which does not change with the course. */
export const fixedLesson = join(root, "tests/data/format-3/three-phases.json");
export const folder = mkdtempSync(join(tmpdir(), "isct-web-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export const executablePath =
  process.env.ISCT_BROWSER ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((place) => join(place, name)))
    .find(existsSync);

/** Runs the program in the scratch folder, and returns what it said. It must succeed. */
export function isct(...words) {
  const { status, stderr } = spawnSync(program, words.flat(), { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(`isct ${words.flat().join(" ")}: ${stderr}`);
  return stderr;
}

/** Runs any program in the scratch folder, and returns what it printed. */
export const run = (name, ...words) =>
  execFileSync(name, words.flat(), { cwd: folder, encoding: "utf8" });
export const printed = (...words) => run(program, ...words);

/** Flags that leave the two panels out of a scene's page. */
export const alone = ["--set", "dimension.shown=false", "--set", "cardy.shown=false"];
export const phone = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

export const launch = () =>
  chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

/**
 * Opens a file of the scratch folder. `page.faults` collects errors and requests for anything else.
 */
export async function open(browser, address, { before, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.faults = [];
  const url = address.startsWith("http") ? address : `${pathToFileURL(folder)}/${address}`;
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("request", (request) => {
    if (!/^(data|blob):/.test(request.url()) && !request.isNavigationRequest())
      page.faults.push(request.url());
  });
  await before?.(page);
  await page.goto(url, { waitUntil: address.startsWith("http") ? "commit" : "load" });
  return page;
}

/** Waits until a figure has no more work to do. */
export async function settled(figure) {
  await figure
    .and(figure.page().locator('[data-state="complete"], [data-state="failed"]'))
    .waitFor();
  return figure;
}

export const description = (figure) => figure.locator("canvas").getAttribute("aria-label");

export async function tipOf(figure) {
  return (await (await settled(figure)).getAttribute("data-tip")).split(",").map(Number);
}

/** Changes the address, and waits until the page has heard of it. */
export async function goTo(page, hash) {
  await page.locator("canvas").first().waitFor({ state: "attached" });
  await page.evaluate(
    (next) => new Promise((done) => ((onhashchange = () => done()), (location.hash = next))),
    hash,
  );
}
