// The controls under a figure, which are those of its view or its chart.

import { call } from "../core.js";
import { clamp } from "../figures/pane.js";
import { fixed, short, walkLabel } from "../labels.js";
import {
  aboutCurve,
  boldSteps,
  canFollow,
  canShowHalfPlane,
  following,
  hasSides,
  isOneCurve,
  lengthUnit,
  mapping,
  program,
  takingWalk,
  tosses,
} from "../scene.js";
import {
  button,
  checkBox,
  choice,
  field,
  group,
  iconButton,
  menu,
  showOnSlider,
  shownIf,
  slider,
} from "./controls.js";
import { Player } from "./player.js";
import { readSetting } from "./settings.js";
import { lookingAt } from "./stage.js";

/** @import {Changes, Scene, Visit} from "../scene.js" */
/** @import {LiveFigure} from "./live_figure.js" */
/** @import {Stage} from "./stage.js" */

/** @param {LiveFigure} figure */
function pathPlayback(figure) {
  const { stage } = figure;
  const player = new Player(stage, "Play", () => {
    const secondsForAll = 12;
    // At the very end an unzipped curve would be whole again.
    const end = stage.scene["path.unzip"] ? 1 - 1e-12 : 1;
    let share = figure.facts?.played ?? 0;
    if (share >= end) share = 0;
    return async (seconds) => {
      share = Math.min(end, share + (stage.scene["path.speed"] * seconds) / secondsForAll);
      await figure.play({ share });
      return share < end;
    };
  });
  /** @param {import("../figures/figure.js").Move} move */
  const moving = (move) => (player.stop(), figure.play(move));
  const scrubber = slider(stage, "playback", { max: 1, key: 0.01 }, (share) => moving({ share }));
  scrubber.name = "path.cursor";
  /** @param {number} share */
  const show = (share) => showOnSlider(scrubber, share, `${fixed(100 * share, 0)} %`);
  figure.onFacts = ({ played = 1 }) =>
    stage.scene["path.viewport"] && !scrubber.matches(":active") && show(played);
  stage.follow(scrubber, (scene) => scene["path.viewport"] || show(scene["path.cursor"]));
  const steppers = [
    iconButton("back", "One step back", () => moving({ by: -1 })),
    iconButton("on", "One step on", () => moving({ by: 1 })),
  ];
  return group("row wide", group("joined", player.button, ...steppers), scrubber);
}

/**
 * Another domain or geometry has ends of its own.
 * @type {(scene: Scene) => Changes}
 */
const afresh = (scene) => ({ from: null, to: null, ...lookingAt(scene, null) });

/** @param {Stage} stage */
function domainControls(stage) {
  const kinds = ["half-plane", "disc", "strip", "square", "triangle", "polygon"];
  const domain = choice(
    stage,
    "domain",
    "domain",
    kinds.map((kind) => [kind]),
    {
      show: (scene) => aboutCurve(scene).domain,
      take(kind, scene) {
        const growth =
          aboutCurve({ ...scene, ...afresh(scene), domain: kind }).unit / aboutCurve(scene).unit;
        return { ...afresh(scene), domain: kind, tolerance: growth * scene.tolerance };
      },
    },
  );
  stage.follow(
    domain,
    (scene) => (domain.options[kinds.indexOf("polygon")].disabled = scene.polygon.length === 0),
  );
  const geometry = choice(
    stage,
    "geometry",
    "geometry",
    [["chordal"], ["radial"], ["dipolar"], ["whole-plane"]],
    {
      take(name, scene) {
        const { usualTime, longestTime } = aboutCurve({
          ...scene,
          ...afresh(scene),
          geometry: name,
        });
        const isOwnTime = scene.time !== aboutCurve(scene).usualTime && scene.time <= longestTime;
        return {
          ...afresh(scene),
          geometry: name,
          time: isOwnTime ? scene.time : usualTime,
          unscaled: scene.unscaled && name === "chordal",
        };
      },
    },
  );
  return [
    shownIf(stage, domain, (scene) => scene.geometry !== "whole-plane"),
    shownIf(stage, geometry, isOneCurve),
  ];
}

/**
 * A click on the plane follows any point. These controls say so, and serve the keyboard.
 * @param {Stage} stage
 */
function followingControls(stage) {
  /** @type {(label: string, y: number) => HTMLElement} */
  const adder = (label, y) =>
    button(
      label,
      () => {
        const { scene } = stage;
        // Each further point lies farther out, on the other side.
        const count = scene["path.follow"].length;
        const x = 0.5 * (-1) ** count * Math.floor(1 + count / 2);
        stage.change(following(scene, [x * lengthUnit(scene), y * lengthUnit(scene)]));
      },
      "A click on the picture follows any other point",
    );
  const mapped = checkBox(stage, "path.show_mapped", "The plane after gₜ", (isOn, scene) =>
    mapping(scene, { "path.show_mapped": isOn }),
  );
  /** @param {Scene} scene */
  const follows = (scene) => canFollow(scene) && scene["path.follow"].length > 0;
  return [
    shownIf(
      stage,
      mapped,
      (scene) => canFollow(scene) && !follows(scene) && !scene.compared.length,
    ),
    shownIf(stage, adder("Follow a point inside", 0.5), canFollow),
    shownIf(stage, adder("Follow a point of the axis", 0), canFollow),
    shownIf(
      stage,
      button("Stop following", () => stage.change({ "path.follow": [] })),
      follows,
    ),
    shownIf(stage, field(stage, "path.seeds", "seeds overlaid", 4), follows),
  ];
}

/** @param {LiveFigure} figure */
function pathBar(figure) {
  const { stage } = figure;
  const fill = choice(stage, "path.fill", "fill", [
    ["none", "no fill"],
    ["sides", "fill: sides"],
    ["hull", "fill: hull"],
  ]);
  stage.follow(fill, (scene) => (fill.options[1].disabled = !hasSides(scene)));
  /** @param {HTMLElement} control */
  const ifPlain = (control) => shownIf(stage, control, (scene) => aboutCurve(scene).isPlain);
  /** @param {HTMLElement} control */
  const ifTimed = (control) => shownIf(stage, control, (scene) => !aboutCurve(scene).runsToTarget);
  /** @type {(key: "from" | "to", label: string) => HTMLElement} */
  const end = (key, label) =>
    shownIf(
      stage,
      field(stage, key, label, 9, { hint: "x, y" }),
      (scene) => scene.geometry !== "whole-plane",
    );
  const options = menu(
    "Show",
    checkBox(stage, "path.colour_by_time", "Colour by time"),
    checkBox(stage, "path.show_driver", "Driver's plot"),
    checkBox(stage, "path.show_grid", "Mapped grid"),
    shownIf(
      stage,
      checkBox(stage, "path.show_coarser", "Coarser walk"),
      (scene) => scene.driver === "walk" && scene.refine,
    ),
    shownIf(
      stage,
      checkBox(stage, "path.show_half_plane", "The half-plane beside it"),
      canShowHalfPlane,
    ),
    ifPlain(checkBox(stage, "path.show_hit", "Cardy's first hit")),
    ifPlain(checkBox(stage, "path.show_obstacle", "Obstacle, for restriction")),
    shownIf(
      stage,
      checkBox(stage, "path.show_outer", "Outer boundary, for duality"),
      (scene) => aboutCurve(scene).isPlain && isOneCurve(scene),
    ),
    ...followingControls(stage),
    shownIf(
      stage,
      checkBox(stage, "path.unzip", "Playback unzips the curve"),
      (scene) => aboutCurve(scene).isPlain && isOneCurve(scene),
    ),
    ifTimed(
      choice(stage, "path.clock", "clock", [
        ["time", "playback by time"],
        ["step", "playback by step"],
      ]),
    ),
    field(stage, "path.speed", "playback speed", 5),
    ifTimed(field(stage, "time", "time T", 5)),
    end("from", "start"),
    end("to", "target"),
  );
  return [
    pathPlayback(figure),
    group("row", ...domainControls(stage), shownIf(stage, fill, isOneCurve), options),
  ];
}

/** @param {LiveFigure} figure */
function networkBar({ stage }) {
  const depth = slider(stage, "depth", { min: 1, max: 16, key: 1 }, (value) =>
    stage.change({ "network.depth": Math.round(value) }),
  );
  stage.follow(depth, (scene) =>
    showOnSlider(depth, scene["network.depth"], String(scene["network.depth"])),
  );
  const walk = field(stage, "edited_steps", "walk", 14, {
    show: (scene) => walkLabel(tosses(scene, Math.min(boldSteps(scene), 201)), 200),
    take(text, scene) {
      const typed = call("read_walk", { text }).walk;
      return { ...takingWalk(scene, typed), "network.walk_steps": typed.length };
    },
  });
  /** @param {number} by */
  const stepping = (by) => () =>
    stage.change(() => ({
      "network.walk_steps": Number(
        readSetting("network.walk_steps", String(Math.max(0, boldSteps(stage.scene) + by))),
      ),
    }));
  const options = menu(
    "Show",
    checkBox(stage, "network.show_bounds", "Bounding paths (all +, all −)"),
    checkBox(stage, "network.show_height", "Limit height H∞"),
    choice(stage, "network.panes", "panes", [
      ["both", "lattice and network"],
      ["network", "network alone"],
      ["lattice", "lattice alone"],
    ]),
  );
  return [
    group("row wide", field(stage, "network.depth", "depth", 2), depth),
    group(
      "row",
      group(
        "joined",
        walk,
        iconButton("back", "One step fewer", stepping(-1)),
        iconButton("on", "One step more", stepping(1)),
      ),
      options,
    ),
  ];
}

/** @param {LiveFigure} figure */
function constructionBar({ stage }) {
  const [onSlider, most, secondsAStep] = [24, 64, 0.7];
  const steps = () => stage.scene["construction.steps"];
  /** @type {number | null} */
  let target = null;
  /** @type {(goal: number, seconds: number) => boolean} */
  const growTowards = (goal, seconds) => {
    stage.change({
      "construction.steps": clamp(
        goal,
        steps() - seconds / secondsAStep,
        steps() + seconds / secondsAStep,
      ),
    });
    return steps() !== goal;
  };
  const player = new Player(stage, "Play", () => {
    target = null;
    if (steps() >= onSlider) stage.change({ "construction.steps": 0 });
    return (seconds) => growTowards(onSlider, seconds);
  });
  /**
   * Quick presses add up, and go faster.
   * @param {number} by
   */
  const gliding = (by) => () => {
    const from = stage.isHolding ? (target ?? steps()) : steps();
    const goal = (target = clamp((by > 0 ? Math.floor(from) : Math.ceil(from)) + by, 0, most));
    player.play((seconds) => growTowards(goal, seconds * Math.max(1, Math.abs(goal - steps()))));
  };
  const grown = slider(stage, "slits", { max: onSlider, key: 0.25 }, (value) => {
    player.stop();
    stage.change({ "construction.steps": Math.round(20 * value) / 20 });
  });
  stage.follow(grown, () => showOnSlider(grown, Math.min(steps(), onSlider), short(steps(), 3)));
  const steppers = [
    iconButton("back", "Take the last slit back", gliding(-1)),
    iconButton("on", "Grow the next slit", gliding(1)),
  ];
  return [
    group("row wide", group("joined", player.button, ...steppers), grown),
    group(
      "row",
      field(stage, "construction.steps", "steps", 4, { show: () => short(steps(), 3) }),
      field(stage, "construction.point", "z", 10, {
        show: (scene) =>
          scene["construction.point"].map((part) => Number(part.toPrecision(4))).join(", "),
      }),
      choice(stage, "construction.pattern", "pattern", [["checkerboard"], ["grid"]]),
    ),
  ];
}

export const viewBars = { path: pathBar, network: networkBar, construction: constructionBar };

/** @type {(stage: Stage, name: "dimension" | "cardy") => HTMLElement} */
export function chartBar(stage, name) {
  const { charts, sweep } = program.panels[name];
  const samples = /** @type {const} */ (`${name}.flow_samples`);
  const more = () =>
    stage.change(() => ({ [samples]: readSetting(samples, String(2 * stage.scene[samples])) }));
  const sweeping = () => {
    const { scene } = stage;
    const place = name === "cardy" ? [scene["cardy.x"], scene["cardy.height"]] : [];
    const others = scene[`${name}.visited`].filter(
      ([kappa, method]) => method !== "flow" || !sweep.includes(kappa),
    );
    const visits = sweep.map((kappa) => /** @type {Visit} */ ([kappa, "flow", ...place]));
    stage.change({
      [`${name}.visited`]: [...others, ...visits].slice(-64),
      [`${name}.chart`]: "kappa",
    });
  };
  return group(
    "row",
    choice(stage, `${name}.chart`, "chart", charts),
    button("Sweep", sweeping, "Measures at several values of κ, and charts the results against κ"),
    button("More", more, "Doubles the number of samples, and keeps those already taken"),
  );
}
