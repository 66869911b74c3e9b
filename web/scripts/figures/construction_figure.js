// The Construction view: the first slits, and the map that makes them.

import { call } from "../core.js";
import { counted, fixed, kappaLabel, pointLabel, walkLabel } from "../labels.js";
import { tosses } from "../scene.js";
import { captionText, paintCaption } from "./caption.js";
import { LabelPlacer } from "./label_placer.js";
import {
  arc,
  around,
  clamp,
  grown,
  heightOf,
  holds,
  inset,
  outline,
  placeLabel,
  pointsIn,
  unitOf,
} from "./pane.js";
import { planePanes } from "./planes.js";
import { withAlpha } from "./sheet.js";

/** @import {Numbers, Point, Slits} from "../results.js" */
/** @import {Painted, Request} from "./figure.js" */
/** @import {Pane} from "./pane.js" */
/** @import {Sheet, Words} from "./sheet.js" */

const [up, down] = [
  [0, 1],
  [0, -1],
];

/** @type {(steps: number, firstMap: Numbers | undefined, isBrief: boolean) => Words} */
function mapFormula(steps, firstMap, isBrief) {
  if (firstMap) {
    const [q, p, alpha] = firstMap;
    return [
      `f(z) = (z + ${fixed(q, 3)})`,
      { upper: "1−α" },
      `(z − ${fixed(p, 3)})`,
      { upper: "α" },
      `,\u00A0\u00A0 α = ${fixed(alpha, 4)}`,
    ];
  }
  if (steps === 0) return "f(z) = z";
  const n = { lower: String(Math.ceil(steps)) };
  const remark = isBrief ? "" : ".  The thin line joins the tips of the true slits.";
  return ["f(z) = S", { lower: "1" }, steps > 2 ? "∘…∘S" : "∘S", n, "(z − U", n, `)${remark}`];
}

/** @type {(sheet: Sheet, panes: Pane[], slits: Slits) => void} */
function paintPatterns(sheet, panes, { squares, horizontals, verticals, patches }) {
  const { series, faint, ink } = sheet.theme;
  squares?.forEach((polygons, i) => sheet.fill(panes[i % 2], polygons, withAlpha(series[0], 0.17)));
  horizontals?.forEach((lines, i) =>
    sheet.lines(panes[i % 2], lines, withAlpha(series[0], 0.6), 0.9),
  );
  verticals?.forEach((lines, i) => sheet.lines(panes[i % 2], lines, withAlpha(faint, 0.6), 0.9));
  if (patches.length === 1) return;
  for (const patch of patches)
    sheet.lines(panes[0], outline(grown(patch, 5 * unitOf(panes[0]))), ink, 1);
}

/**
 * A slit and the two pieces of the axis that are zipped together to make it share a colour.
 * @type {(sheet: Sheet, panes: Pane[], slits: Slits, lineWidth: number) => void}
 */
function paintSlits(
  sheet,
  [before, after],
  { slits = [], tips, chords, left, right, position },
  lineWidth,
) {
  const { series, ink } = sheet.theme;
  const width = 1.2 + 1.6 * lineWidth;
  const half = width * unitOf(before);
  slits.forEach((slit, k) => {
    for (const side of [left, right])
      sheet.box(before, around([side[k], -half, side[k + 1], half]), series[1 + (k % 4)]);
    sheet.lines(after, slit, series[1 + (k % 4)], width);
  });
  if (slits.length > 1) sheet.lines(after, chords, ink, 0.8 * lineWidth);
  pointsIn(tips).forEach(([x, y], k, all) => {
    // A short slit gets a small dot, which leaves its colour in sight.
    const length =
      k === 0 ? Infinity : Math.hypot(x - all[k - 1][0], y - all[k - 1][1]) / unitOf(after);
    sheet.dot(after, [x, y], clamp(length / 8, 1, 3.5), ink);
  });
  sheet.dot(before, [position, 0], 3.5, ink);
}

/**
 * The names of Fig. 1 of the paper.
 * @type {(onBefore: LabelPlacer, onAfter: LabelPlacer, slits: Slits) => void}
 */
function paintFirstStep(onBefore, onAfter, { tips, left, right, position }) {
  const { sheet, pane: after } = onAfter;
  const tip = tips.slice(2, 4);
  const length = Math.hypot(tip[0], tip[1]);
  if (length < 24 * unitOf(after)) return; // too small as yet for its labels
  const angle = arc([0, 0], Math.min(0.4 * length, 30 * unitOf(after)), Math.atan2(tip[1], tip[0]));
  const middle = pointsIn(angle)[32];
  sheet.lines(after, angle, sheet.theme.ink, 1);
  onAfter.avoided.push(angle);
  onAfter.put(tip, tip, ["f(x", { lower: "0" }, ")"]);
  onAfter.put(middle, middle, "απ");
  onAfter.put([0, 0], down, ["f(−x", { lower: "L" }, ") = f(x", { lower: "R" }, ")"]);
  for (const x of [left[0], right[0]]) sheet.dot(onBefore.pane, [x, 0], 3.5, sheet.theme.ink);
  onBefore.put([left[0], 0], down, ["−x", { lower: "L" }]);
  onBefore.put([right[0], 0], down, ["x", { lower: "R" }]);
  onBefore.put([position, 0], up, ["x", { lower: "0" }]);
}

/**
 * If the point is outside the pane, an arrowhead at the edge points towards it.
 * @type {(labels: LabelPlacer, z: Point, name: string) => void}
 */
function paintPoint(labels, z, name) {
  const { sheet, pane } = labels;
  const colour = sheet.theme.series[0];
  if (holds(pane.world, z)) {
    sheet.dot(pane, z, 5, colour);
    return labels.put(z, up, name, colour);
  }
  const inside = grown(pane.world, -Math.min(9 * unitOf(pane), heightOf(pane.world) / 3));
  const [x, y] = [clamp(z[0], inside[0], inside[2]), clamp(z[1], inside[1], inside[3])];
  const angle = Math.atan2(z[1] - y, z[0] - x);
  const [across, rise] = [unitOf(pane) * Math.cos(angle), unitOf(pane) * Math.sin(angle)];
  const head = pointsIn([7, 0, -5, 5, -2, 0, -5, -5]).flatMap(([a, b]) => [
    x + a * across - b * rise,
    y + a * rise + b * across,
  ]);
  sheet.fill(pane, head, colour);
  labels.put([x, y], [-across, -rise], name, colour);
}

/** @type {(sheet: Sheet, panes: Pane[], slits: Slits, z: Point, image: Point) => void} */
function paintLabels(sheet, [before, after], slits, z, image) {
  const begun = slits.slits?.length ?? 0;
  /** @param {Pane} pane */
  const axis = ({ world }) => [world[0], 0, world[2], 0];
  const onBefore = new LabelPlacer(sheet, before, [z, axis(before)]);
  const onAfter = new LabelPlacer(sheet, after, [
    image,
    axis(after),
    slits.chords,
    ...(slits.slits ?? []),
  ]);
  const tip = slits.tips.slice(-2);
  if (begun === 1) paintFirstStep(onBefore, onAfter, slits);
  if (begun > 1) {
    onBefore.put([slits.position, 0], down, ["U", { lower: String(begun) }]);
    onAfter.put(tip, up, ["ξ", { lower: String(begun) }]);
  }
  paintPoint(onBefore, z, "z");
  paintPoint(onAfter, image, "f(z)");
}

/** @type {(sheet: Sheet, request: Request) => Painted} */
export function paintConstruction(sheet, { scene, held, isQuick, coarseness }) {
  const steps = scene["construction.steps"];
  const begun = Math.ceil(steps);
  const frames = call("construction_frames", scene);
  const ranges = {
    whole: around(held?.whole, frames.after),
    second: around(held?.second, frames.before),
  };
  const kappa = `κ = ${kappaLabel(scene.kappa)}`;
  const details =
    begun === 0
      ? ["before the first step"]
      : [counted(begun, "step"), walkLabel(tosses(scene, begun))];
  const caption = { titles: [`ISCT construction, ${kappa}`, kappa], details };
  let area = paintCaption(sheet, scene, caption);
  if (scene["style.caption"] && !scene["style.text"]) {
    area = inset(area, 0, 0, 0, 22);
    sheet.text(
      area.x + area.width / 2,
      area.y + area.height + 12,
      mapFormula(steps, frames.firstMap, area.width < 520),
      { across: 0.5 },
    );
  }
  const planes = [
    {
      whole: ranges.second,
      viewport: frames.viewBefore,
      titles: ["before: the half-plane of z", "before"],
    },
    {
      whole: ranges.whole,
      viewport: scene["construction.viewport"],
      titles: ["after: its image f(z)", "after"],
    },
  ];
  // The "before" pane shows a long piece of the real axis, so a close call goes to wide panes.
  const panes = planePanes(sheet, scene, area, planes, {
    hasLabelsUnderAxis: true,
    aspect: sheet.isNarrow ? 10 : 1.25 * frames.aspect,
  });
  const [before, after] = panes;
  before.role = "source";

  const slits = call(
    "construction",
    scene,
    { before: before.world },
    sheet.sight(after, isQuick ? 2 * sheet.ratio * coarseness : 1),
  );
  paintPatterns(sheet, panes, slits);
  paintSlits(sheet, panes, slits, scene["style.line_width"]);
  /** @param {Point} z */
  const imageOf = ([x, y]) => call("construction_image", scene, { z: [x, Math.max(0, y)] }).image;
  const z = [scene["construction.point"][0], Math.abs(scene["construction.point"][1])];
  const image = imageOf(z);
  paintLabels(sheet, panes, slits, z, image);
  const tip = slits.tips.slice(-2);

  return {
    facts: {
      panes: [after, before],
      ranges,
      tip,
      handles: [{ name: "point", pane: 1, z }],
      description: `${captionText(caption)}. The tip is at ${pointLabel(tip, 3)}. The map takes z = ${pointLabel(z, 3)} to ${pointLabel(image, 3)}`,
      notice:
        slits.patches.length > 1
          ? "the zoom shows both sides of a slit, which come from the two outlined patches"
          : "",
    },
    // The "before" pane follows the other, so a zoom on it is a zoom on the point's image.
    point: (_, pane, place) => ({
      label: placeLabel(pane, place),
      ...(pane.role === "source" && {
        centre: imageOf(place),
        onClick: { "construction.point": [place[0], Math.max(0, place[1])] },
      }),
    }),
  };
}
