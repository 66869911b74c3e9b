// Does each "Try" of the course as it is written, unless it is marked as needing the program.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { description, folder, isct, launch, open, run, settled, tipOf } from "./browser.js";

let browser;
let page;
const few = [
  "restriction.samples=2",
  "estimate.samples=8",
  "estimate.radius=24",
  "dimension.steps=100,200",
  "dimension.box_samples=2",
  "dimension.refinement_samples=1",
  "dimension.finest_level=4",
  "dimension.flow_samples=999",
  "cardy.path_samples=9",
  "cardy.flow_samples=2000",
].flatMap((setting) => ["--set", setting]);

before(async () => {
  isct("course", few, "-o", "course.html");
  browser = await launch();
  page = await open(browser, "course.html", {
    // Each frame says where its panes are, so that the mouse can go to a point of the plane.
    before: (fresh) =>
      fresh.addInitScript(() => {
        window.factsByText = new Map();
        window.Worker = class extends Worker {
          constructor(script) {
            super(script);
            this.addEventListener(
              "message",
              ({ data }) =>
                data.result?.facts &&
                window.factsByText.set(`${data.result.facts.description}.`, data.result.facts),
            );
          }
        };
      }),
  });
});
after(() => browser.close());

/** A reader at one step. Each action waits for its picture. */
class Reader {
  constructor(figure) {
    this.figure = figure;
  }
  async text() {
    return description(await settled(this.figure));
  }
  async sees(pattern) {
    for (let i = 0; i < 200 && !pattern.test(await this.text()); ++i)
      await page.waitForTimeout(100);
    assert.match(await this.text(), pattern);
  }
  reads = (pattern) => this.figure.locator(".status").getByText(pattern).waitFor();
  press = (name) => this.figure.getByRole("button", { name, exact: true }).click();
  async type(name, text) {
    await this.figure.getByRole("textbox", { name, exact: true }).fill(text);
    await page.keyboard.press("Enter");
  }
  async facts() {
    return page.evaluate((text) => window.factsByText.get(text), await this.text());
  }
  async place([x, y], pane = 0) {
    const { rect, world } = (await this.facts()).panes[pane];
    const box = await this.figure.locator("canvas").boundingBox();
    return [
      box.x + 1.1 * (rect.x + (rect.width * (x - world[0])) / (world[2] - world[0])),
      box.y + 1.1 * (rect.y + (rect.height * (world[3] - y)) / (world[3] - world[1])),
    ];
  }
  pointAt = async (z, pane) => page.mouse.move(...(await this.place(z, pane)));
  clickAt = async (z, pane) => page.mouse.click(...(await this.place(z, pane)));
  async dragOnScreen(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 6 });
    await page.mouse.up();
  }
  drag = async (from, to, pane) =>
    this.dragOnScreen(await this.place(from, pane), await this.place(to, pane));
  async dragKappa(kappa, shown = new RegExp(`κ = ${kappa}\\b`)) {
    const slider = this.figure.getByRole("slider", { name: "κ" });
    const { x, y, width, height } = await slider.boundingBox();
    const place = (value) => [Math.round(x + 10 + ((width - 20) * value) / 10), y + height / 3];
    await this.dragOnScreen(place(Number(await slider.inputValue())), place(kappa));
    await this.sees(shown);
  }
  /** Turns the wheel over a point, and returns how many times the view has narrowed. */
  async wheelAt(z, notches) {
    const width = async () => (({ world }) => world[2] - world[0])((await this.facts()).panes[0]);
    const wide = await width();
    await this.pointAt(z);
    for (let i = 0; i < notches; ++i) {
      await page.mouse.wheel(0, -120);
      await page.waitForTimeout(60);
    }
    await page.waitForTimeout(200);
    return wide / (await width());
  }
  tip = () => tipOf(this.figure);
}

async function zoomsAndReturns(reader) {
  const whole = await reader.text();
  assert.ok((await reader.wheelAt(await reader.tip(), 20)) > 100);
  await reader.sees(/zoom \d{3}/);
  await page.keyboard.press("Control+0");
  await reader.sees(/^(?!.*zoom)/);
  assert.equal(await reader.text(), whole);
}

async function stepsThroughSeeds(reader, shown = /./) {
  const before = await reader.tip();
  await reader.press("Next seed");
  await reader.sees(shown);
  assert.notDeepEqual(await reader.tip(), before);
}

async function plays(reader) {
  const share = () => reader.figure.getByRole("slider", { name: "playback" }).inputValue();
  const before = await share();
  await reader.press("Play");
  await page.waitForTimeout(700);
  await reader.press("Pause");
  await reader.sees(/After \d/);
  assert.notEqual(await share(), before);
}

const backAndOn = (fewer, more) => async (reader) => {
  await reader.press("Take the last slit back");
  await reader.sees(fewer);
  await reader.press("Grow the next slit");
  await reader.sees(more);
};

const tries = {
  1.3: zoomsAndReturns,
  async 1.4(reader) {
    await reader.dragKappa(3);
    await reader.press("κ = 2, as for the loop-erased random walk");
    await reader.sees(/κ = 2,/);
  },
  async 2.1(reader) {
    await reader.drag([-2, 3], [-1, 0.2], 1);
    await reader.sees(/to −0\.1\d+ \+ 1\.7/);
    await reader.drag([-1, 0.2], [1, 0.2], 1);
    await reader.sees(/to 0\.1\d+ \+ 1\.7/);
  },
  2.2: (reader) => reader.dragKappa(4),
  2.3: backAndOn(/1 step,/, /2 steps,/),
  async 2.4(reader) {
    await reader.press("Grow the next slit");
    await reader.sees(/5 steps, [+−]{5}\./);
  },
  async 2.5(reader) {
    await reader.pointAt([0.52, 6], 1);
    await reader.reads(/^step 12 .* t = 12 /);
  },
  async 3.1(reader) {
    await reader.press("Finer walk");
    await reader.sees(/30 → \d{3} steps/);
  },
  async 3.2(reader) {
    await reader.press("Finer walk");
    await reader.sees(/30 → 1\d\d\s\d{3} steps/);
    await reader.wheelAt(await reader.tip(), 20);
    await page.mouse.move(5, 5);
    await reader.reads(/no finer detail/);
  },
  async 4.1(reader) {
    for (const kappa of [0, 4]) await reader.dragKappa(kappa);
  },
  4.2: plays,
  4.3: stepsThroughSeeds,
  5.2: plays,
  async 6.1(reader) {
    await reader.pointAt(await reader.tip());
    await reader.reads(/^step \d{4}/);
    await reader.pointAt([0, 0], 1);
    await reader.reads(/^step \d\d? /);
  },
  async 6.2(reader) {
    await reader.drag([0.6, 2], [-0.5, 2]);
    await reader.sees(/ends at −0\.[45]\d* \+ [12]\./);
    await reader.figure.getByRole("combobox", { name: "domain" }).selectOption("disc");
    await reader.sees(/in the disc/);
  },
  6.3: stepsThroughSeeds,
  6.4: plays,
  async 6.5(reader) {
    await reader.drag([0, 0], [-0.5, 0.45]);
    await reader.sees(/ends at −0\.[45]\d* \+ 0\.4/);
  },
  7.1: stepsThroughSeeds,
  7.2: plays,
  async 7.3(reader) {
    for (const tolerance of ["0.04", "0.01", "0.005"]) {
      await reader.type("tolerance", tolerance);
      await reader.sees(new RegExp(`tolerance ${tolerance},`));
    }
  },
  8.2: plays,
  8.3: (reader) => reader.dragKappa(2),
  9.2: (reader) => reader.dragKappa(6, /exact 1\.7[45]/),
  11.1: (reader) => stepsThroughSeeds(reader, /[Ff]irst hit|No hit/),
  async 11.5(reader) {
    await plays(reader);
    await stepsThroughSeeds(reader);
  },
  async 11.6(reader) {
    await reader.dragKappa(5, /κ = (5|4\.9|5\.0)/);
    await reader.dragKappa(7, /κ = (7|6\.9|7\.0)/);
  },
  13.1: (reader) => stepsThroughSeeds(reader, /Outer boundary/),
  async 13.4(reader) {
    await reader.type("curves", "32");
    await reader.sees(/32 /);
  },
  async 18.1(reader) {
    const [x, y] = await reader.tip();
    await reader.pointAt([-x, y]);
    await reader.reads(/^\+− /);
    await reader.clickAt([-x, y]);
    await reader.sees(/walk \+−,/);
  },
  async 18.2(reader) {
    await reader.sees(/walk \+\+−−\+/);
    await reader.clickAt([2.5, 1.5], 1);
    await reader.sees(/walk \+\+\+−\+/);
  },
  18.3: (reader) => reader.dragKappa(4, /κ = 4, 8/),
  18.4: (reader) => reader.dragKappa(8, /limit height is 2\./),
  async 20.2(reader) {
    await reader.press("Sweep");
    await reader.sees(/exponent δ against κ/);
  },
};

test("the course is small, has its contents, and marks every other Try", async () => {
  assert.ok(statSync(join(folder, "course.html")).size < 10_000_000);
  await page.getByRole("link", { name: "The three phases of κ" }).click();
  assert.ok(Math.abs((await page.locator('[id="step=4"]').boundingBox()).y) < 40);
  const unmarked = await page
    .locator("section:has(.try:not(.elsewhere))")
    .evaluateAll((all) => all.map(({ id }) => id.replace("step=", "")));
  assert.deepEqual(unmarked, Object.keys(tries));
});

for (const [step, attempt] of Object.entries(tries)) {
  test(`the Try of step ${step} works`, async () => {
    const figure = page.locator(`[id="step=${step}"] figure`);
    await figure.evaluate((box) => box.scrollIntoView({ block: "center" }));
    await attempt(new Reader(await settled(figure)));
    assert.deepEqual(page.faults, []);
  });
}

test("the course's slides have the contents after their title, with the right page numbers", () => {
  isct("course", few, "-o", "course.pdf");
  const text = (number) =>
    run("pdftotext", "-layout", "-f", number, "-l", number, "course.pdf", "-");
  const [, number] = /The three phases of κ +p\. (\d+)/.exec(text("2"));
  assert.match(text(number), /The three phases of κ · 1 of 5/);
});
