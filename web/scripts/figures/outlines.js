// Lines round the hull: its outer boundary, and its exact limit for many curves.

import { call } from "../core.js";
import { estimateLabel, fixed, short } from "../labels.js";
import { isOneCurve } from "../scene.js";
import { paintAbove } from "./axes.js";
import { around } from "./pane.js";

/** @import {Overlay} from "./path_overlays.js" */

/** @type {Overlay} */
export const outer = {
  isShown: (scene, isPlain) => scene["path.show_outer"] && isPlain && isOneCurve(scene),
  isOver: true,
  hasNote: true,
  paint({ sheet, scene, pane, named }, noteRow) {
    const found = call("outer_boundary", scene, named, { window: pane.world });
    sheet.lines(pane, found.lines, sheet.theme.ink, 1.5 * scene["style.line_width"]);
    const name = `outer boundary at resolution ${short(found.resolution, 2)}`;
    const value = fixed(found.exact, 3);
    const exact = `; exact 1 + 2/κ = ${value}`;
    const bias = scene.kappa < 5 ? "; it reads low below κ = 5" : "";
    const measured = found.dimension && estimateLabel(found.dimension);
    let notes = measured
      ? [
          `${name}: dimension ${measured}${exact}${bias}`,
          `outer dimension ${measured}; exact ${value}${bias}`,
          `${measured}; exact ${value}`,
        ]
      : [`${name}, too coarse to measure${exact}`, "outer boundary, too coarse to measure"];
    if (scene.kappa <= 4)
      notes = [
        "up to κ = 4 the true curve never touches itself, so all of it is outer boundary",
        "needs κ > 4",
      ];
    paintAbove(sheet, pane, noteRow, notes);
    return notes[0];
  },
};

/** @type {Overlay} */
export const limit = {
  isShown: (scene) => !isOneCurve(scene) && scene.curves >= 8,
  isOver: true,
  hasNote: true,
  bounds: (scene, path) => around(call("limit_of_hull", scene, path, { "path.cursor": 1 }).outline),
  paint({ sheet, scene, pane, named }, noteRow) {
    sheet.lines(pane, call("limit_of_hull", scene, named).outline, sheet.theme.ink, 1.3, true);
    const notes = [
      "dashed: the exact outline of the hull in the limit of many curves",
      "dashed: the limit of many curves",
    ];
    paintAbove(sheet, pane, noteRow, notes, { colour: sheet.theme.faint });
    return notes[0];
  },
};
