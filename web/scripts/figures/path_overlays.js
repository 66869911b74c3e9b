// What can be drawn with a path: the fills, the grid, the marked points and the overview.

import { call } from "../core.js";
import { short } from "../labels.js";
import { aboutCurve, hasSides, isOneCurve, lengthUnit } from "../scene.js";
import { paintAbove } from "./axes.js";
import { followed } from "./followed.js";
import { LabelPlacer } from "./label_placer.js";
import { limit, outer } from "./outlines.js";
import { arc, grown, heightOf, outline, showing, unitOf, widthOf } from "./pane.js";
import { withAlpha } from "./sheet.js";

/** @import {Box, HeldPath, Point} from "../results.js" */
/** @import {Scene} from "../scene.js" */
/** @import {PathPane} from "./path_figure.js" */

/**
 * @typedef {object} Overlay
 * @property {(scene: Scene, isPlain: boolean) => boolean} isShown
 * @property {(at: PathPane, noteRow: number) => string | void} paint returns its note, if it has
 *   one
 * @property {boolean} [isOver] it lies over the curve
 * @property {boolean} [hasNote] it needs a line above the pane
 * @property {boolean} [hasLabelsUnderAxis]
 * @property {(scene: Scene, path: HeldPath) => Box} [bounds] what the frame must take in
 * @property {(at: PathPane) => Omit<import("./figure.js").Handle, "pane">[]} [handles]
 */

/** @param {PathPane} at */
function labelsOffCurve({ sheet, pane, path, stretch }) {
  const { lines } = call(
    "visible",
    path,
    { last: stretch.step },
    sheet.sight(pane, 6 * sheet.ratio),
  );
  const boundary = path.middle ? [call("boundary", path, { window: pane.world }).lines] : [];
  return new LabelPlacer(sheet, pane, [...boundary, lines]);
}

/** @type {Overlay} */
const sides = {
  isShown: (scene) => scene["path.fill"] === "sides" && hasSides(scene),
  paint({ sheet, scene, pane, path, named, slack }) {
    const isDark = sheet.theme.ink > sheet.theme.paper;
    const right = withAlpha(sheet.theme.series[isDark ? 1 : 4], 0.1);
    if (path.middle) sheet.fill(pane, call("boundary", path, { window: pane.world }).inside, right);
    else sheet.box(pane, [-Infinity, 0, Infinity, Infinity], right);
    const { polygons } = call("left_fill", scene, named, { slack }, sheet.sight(pane));
    sheet.fill(pane, polygons, withAlpha("#2a8cf0", 0.26));
  },
};

/** @type {Overlay} */
const hull = {
  isShown: (scene) => scene["path.fill"] === "hull" && isOneCurve(scene),
  hasNote: true,
  paint({ sheet, scene, pane, path, named }, noteRow) {
    if (pane.role === "source") return ""; // its resolution would be another
    const { time, faint } = sheet.theme;
    const { shades, resolution, isCoarserOutside } = call("hull_fill", scene, named, {
      isPreview: path.isPreview,
      window: pane.world,
      shades: path.isPreview ? 16 : 64,
    });
    shades.forEach((shade, i) =>
      sheet.fill(
        pane,
        shade,
        withAlpha(time[Math.floor(((i + 0.5) / shades.length) * time.length)], 0.36),
      ),
    );
    const length = short(resolution, 2);
    const brief = `hull at resolution ${length}`;
    const full =
      brief + (isCoarserOutside ? ", coarser out of view" : ": narrower gaps count as closed");
    const notes =
      scene.kappa > 4
        ? [full, brief, `resolution ${length}`]
        : [
            `${full}. For κ ≤ 4 the true hull is the curve itself`,
            `${brief}; the true hull is the curve`,
            `only near misses, within ${length}`,
            "near misses only",
          ];
    paintAbove(sheet, pane, noteRow, notes, { colour: faint });
    return notes[0];
  },
};

/** @type {Overlay} */
const grid = {
  isShown: (scene) => scene["path.show_grid"],
  paint({ sheet, scene, pane, named, slack }) {
    const { lines } = call(
      "mapped_grid",
      scene,
      named,
      sheet.sight(pane, Math.max(sheet.ratio, slack)),
    );
    sheet.lines(pane, lines, withAlpha(sheet.theme.faint, 0.55), 0.7);
  },
};

/** @param {Scene} scene */
const cardyLengths = (scene) =>
  [scene["cardy.x"], scene["cardy.x"] + scene["cardy.epsilon"], scene["cardy.height"]].map(
    (length) => length * lengthUnit(scene),
  );

/**
 * Cardy's x, x + ε, strip and first hit.
 * @type {Overlay}
 */
const hit = {
  isShown: (scene, isPlain) => scene["path.show_hit"] && isPlain,
  isOver: true,
  hasNote: true,
  hasLabelsUnderAxis: true,
  bounds(scene) {
    const [x, beyond, height] = cardyLengths(scene);
    return [x + 1.5 * (beyond - x), height];
  },
  handles: ({ scene }) => [
    { name: "x", z: [cardyLengths(scene)[0], 0] },
    { name: "epsilon", z: [cardyLengths(scene)[1], 0] },
  ],
  paint(at, noteRow) {
    const { sheet, scene, pane, stretch, path, named } = at;
    const [x, beyond, height] = cardyLengths(scene);
    const colour = sheet.theme.series[2];
    const right = Math.max(x, pane.world[2]);
    sheet.box(pane, [x, 0, right, height], withAlpha(colour, 0.14));
    sheet.box(pane, [x, 0, beyond, height], withAlpha(colour, 0.2));
    sheet.lines(pane, [x, 0, x, height, right, height], colour, 1);
    sheet.dot(pane, [x, 0], 4.5, colour);
    sheet.dot(pane, [beyond, 0], 4, colour);
    const labels = labelsOffCurve(at);
    labels.put([x, 0], [0, -1], "x", colour);
    labels.put([beyond, 0], [0, -1], "x + ε", colour);
    labels.put([right - 8 * unitOf(pane), height], [0, 1], "h", colour);

    const first = call("first_hit", scene, named, { x, height });
    let note = stretch.step < path.steps ? "no hit yet" : "no hit by the time T";
    if (first.step !== undefined) {
      sheet.lines(pane, arc(first.point, 6 * unitOf(pane), 2 * Math.PI), sheet.theme.ink, 1.3);
      note = `○ first hit, at t = ${short(first.time, 3)}, ${first.point[0] < beyond ? "before" : "beyond"} x + ε`;
    }
    paintAbove(sheet, pane, noteRow, [note, note.split(",")[0]]);
    return note;
  },
};

/**
 * The half-disc of the restriction experiment.
 * @type {Overlay}
 */
const obstacle = {
  isShown: (scene, isPlain) => scene["path.show_obstacle"] && isPlain,
  hasNote: true,
  bounds: (scene) =>
    [1, 0, 1.1 + scene["restriction.ratio"], scene["restriction.ratio"]].map(
      (side) => side * lengthUnit(scene),
    ),
  paint({ sheet, scene, pane, named }, noteRow) {
    const z = [lengthUnit(scene), 0];
    const reach = z[0] * scene["restriction.ratio"];
    const colour = sheet.theme.series[2];
    sheet.fill(pane, arc(z, reach, Math.PI), withAlpha(colour, 0.25));
    sheet.lines(pane, arc(z, reach, Math.PI), colour, 1);
    sheet.dot(pane, z, 3.5, colour);
    new LabelPlacer(sheet, pane, []).put(z, [0, 1], "x", colour);
    const note =
      call("moment", scene, named, { z, reach }).step === undefined
        ? "no hit so far"
        : "the curve has hit the obstacle";
    paintAbove(sheet, pane, noteRow, [`${note}, r/x = ${short(scene["restriction.ratio"])}`, note]);
    return note;
  },
};

/** @type {Overlay} */
const ends = {
  isShown: (_, isPlain) => !isPlain,
  isOver: true,
  hasLabelsUnderAxis: true,
  handles: ({ path: { start, target } }) =>
    start && target
      ? [
          { name: "target", z: target },
          { name: "start", z: start },
        ]
      : [],
  paint(at) {
    const { sheet, scene, pane, path } = at;
    const { start, target, middle } = path;
    if (!start || !target || !middle) return;
    const isDipolar = scene.geometry === "dipolar";
    if (isDipolar) {
      const isUpperSide =
        aboutCurve(scene).domain === "strip" && !scene.to && pane.role === "plane";
      sheet.lines(
        pane,
        call("target_arc", path, { window: pane.world, isUpperSide }).lines,
        sheet.theme.series[2],
        2.5,
      );
    }
    const labels = labelsOffCurve(at);
    /** @type {(z: Point, name: string, colour: string) => void} */
    const mark = (z, name, colour) => {
      sheet.dot(pane, z, 4.5, colour);
      if (scene["style.axis_labels"])
        labels.put(z, [z[0] - middle[0], z[1] - middle[1]], name, colour);
    };
    mark(start, "start", sheet.theme.ink);
    mark(target, isDipolar ? "target arc" : "target", sheet.theme.series[2]);
  },
};

/**
 * The whole path, small in a corner of a deep zoom, with the pane's place marked.
 * @type {Overlay}
 */
const overview = {
  isShown: (scene) => scene["path.show_overview"],
  isOver: true,
  paint({ sheet, pane, path, stretch }) {
    if (!stretch.isDeep) return;
    const { theme } = sheet;
    const whole = path.middle
      ? path.frame
      : grown(path.bounds, 0.08 * Math.max(widthOf(path.bounds), heightOf(path.bounds)));
    const scale = Math.min(
      Math.min(170, 0.28 * pane.rect.width) / widthOf(whole),
      Math.min(120, 0.28 * pane.rect.height) / heightOf(whole),
    );
    const [width, height] = [scale * widthOf(whole), scale * heightOf(whole)];
    const small = showing(
      {
        ...pane,
        rect: { x: pane.rect.x + pane.rect.width - width, y: pane.rect.y, width, height },
      },
      whole,
    );
    sheet.rect(small.rect, theme.paper);
    sheet.lines(small, outline(small.world), theme.rule, 2);
    sheet.lines(
      small,
      call("visible", path, { last: path.steps }, sheet.sight(small, sheet.ratio)).lines,
      theme.faint,
      0.6,
    );
    if (path.middle)
      sheet.lines(small, call("boundary", path, { window: small.world }).lines, theme.faint, 0.6);
    const mark = grown(pane.world, Math.max(0, 3.5 * unitOf(small) - heightOf(pane.world) / 2));
    sheet.lines(small, outline(mark), theme.series[1], 1.4);
  },
};

/** @param {Scene} scene */
export function shownOverlays(scene) {
  const isPlain = Boolean(aboutCurve(scene).isPlain);
  return [sides, hull, grid, hit, obstacle, outer, limit, followed, ends, overview].filter((each) =>
    each.isShown(scene, isPlain),
  );
}
