// The controls above a figure: κ, the seed and the source.

import { capitalised, kappaLabel } from "../labels.js";
import { program } from "../scene.js";
import {
  button,
  choice,
  element,
  field,
  group,
  iconButton,
  showOnSlider,
  shownIf,
  slider,
} from "./controls.js";
import { Player } from "./player.js";
import { readSetting, settingText } from "./settings.js";
import { lookingAt } from "./stage.js";

/** @import {Stage} from "./stage.js" */

const span = 10;
const phases = ["simple", "self-touching", "space-filling"];

/** @param {Stage} stage */
function kappaSlider(stage) {
  let width = Infinity;
  const input = slider(stage, "κ", { max: span, key: 0.05 }, (value, isExact) => {
    // A finger cannot hit 4 exactly, so the named values catch it within three pixels.
    const near = Math.max(1e-9, isExact ? 0 : (3 * span) / width);
    const named = program.models.find(({ kappa }) => Math.abs(kappa - value) < near);
    stage.change({ kappa: named?.kappa ?? Math.round(100 * value) / 100 });
  });
  input.name = "kappa";
  input.addEventListener("pointerdown", () => (width = input.clientWidth));
  const names = phases.map((name) => element("span", {}, name));
  const marks = program.models.map(({ kappa, name }) => {
    const mark = button(kappaLabel(kappa), () => stage.change({ kappa }), capitalised(name));
    mark.setAttribute("aria-label", `κ = ${kappaLabel(kappa)}, as for ${name}`);
    mark.style.left = `${(100 * kappa) / span}%`;
    mark.tabIndex = -1; // the slider and the field reach every value
    return mark;
  });
  const above = element("div", { class: "phases", "aria-hidden": "true" }, ...names);
  return stage.follow(group("kappa", above, input, group("marks", ...marks)), ({ kappa }) => {
    showOnSlider(input, Math.min(kappa, span), kappaLabel(kappa));
    const phase = kappa <= 4 ? 0 : kappa < 8 ? 1 : 2;
    names.forEach((name, i) => name.classList.toggle("present", i === phase));
    marks.forEach((mark, i) => mark.classList.toggle("present", program.models[i].kappa === kappa));
  });
}

/** @param {Stage} stage */
function sweepButton(stage) {
  const secondsEachWay = 8;
  return new Player(stage, "Sweep κ", () => {
    const { "sweep.from": from, "sweep.to": to } = stage.scene;
    let last = stage.scene.kappa;
    let phase = Math.acos(1 - 2 * Math.max(0, Math.min((last - from) / (to - from) || 0, 1)));
    return (seconds) => {
      if (stage.scene.kappa !== last) return false; // the reader has taken over
      phase += (Math.PI * seconds) / secondsEachWay;
      last = Math.round(100 * (from + ((to - from) * (1 - Math.cos(phase))) / 2)) / 100;
      return stage.change({ kappa: last });
    };
  }).button;
}

/** @param {Stage} stage */
function seedControls(stage) {
  /** @param {() => bigint | number} next */
  const taking = (next) => () =>
    stage.change(() => ({
      seed: /** @type {number} */ (readSetting("seed", String(next()))),
      edited_steps: "",
    }));
  const seed = () => BigInt(stage.scene.seed);
  return group(
    "joined",
    field(stage, "seed", "seed", 5),
    iconButton(
      "previous",
      "Previous seed",
      taking(() => (seed() > 0n ? seed() - 1n : 0n)),
    ),
    iconButton(
      "next",
      "Next seed",
      taking(() => seed() + 1n),
    ),
    iconButton(
      "dice",
      "Random seed",
      taking(() => Math.floor(100_000 * Math.random())),
    ),
  );
}

/** @param {Stage} stage */
function sourceControls(stage) {
  /** @param {number} by */
  const refining = (by) => () =>
    stage.change({ refine: Math.max(0, (stage.scene.refine ?? 0) + by) });
  const refine = group(
    "joined",
    field(stage, "refine", "refine", 2, { show: ({ refine: level }) => String(level ?? 0) }),
    iconButton("previous", "Coarser walk", refining(-1)),
    iconButton("next", "Finer walk", refining(1)),
  );
  const source = choice(
    stage,
    "driver",
    "source",
    [["walk"], ["brownian", "Brownian"], ["dyson", "several curves"]],
    {
      take(driver, scene) {
        const isOverruled = driver === "dyson" && scene.geometry !== "chordal";
        const chordal = { geometry: "chordal", from: null, to: null, time: 1 };
        return { driver, ...lookingAt(scene, null), ...(isOverruled && chordal) };
      },
    },
  );
  /** @type {(control: HTMLElement, ...drivers: string[]) => HTMLElement} */
  const forPath = (control, ...drivers) =>
    shownIf(
      stage,
      control,
      (scene) => scene.view === "path" && (drivers.length === 0 || drivers.includes(scene.driver)),
    );
  return [
    forPath(source),
    forPath(field(stage, "curves", "curves", 2), "dyson"),
    forPath(field(stage, "steps", "steps", 7), "walk", "dyson"),
    forPath(refine, "walk"),
    forPath(field(stage, "tolerance", "tolerance", 5), "brownian"),
  ];
}

/**
 * A chart needs only κ and the seed.
 * @type {(stage: Stage, isView: boolean) => HTMLElement}
 */
export function strip(stage, isView) {
  const compare = field(stage, "compared", "Compare κ", 6, {
    hint: "2, 8",
    take: (text) => ({
      compared: /** @type {number[]} */ (
        readSetting("compared", text.replace(/(?<=\d)\s+(?=\d)/g, ","), "the other values of κ")
      ),
    }),
    show: (scene) => settingText(scene.compared).replaceAll(",", ", "),
  });
  const forView = () => [
    ...sourceControls(stage),
    shownIf(stage, compare, ({ view }) => view !== "construction"),
  ];
  return element(
    "div",
    { class: "strip", lang: "en" },
    group(
      "row wide",
      group("joined", field(stage, "kappa", "κ", 4), sweepButton(stage)),
      kappaSlider(stage),
    ),
    group("row", seedControls(stage), ...(isView ? forView() : [])),
  );
}
