import { kappaLabel, separator } from "../labels.js";
import { kappasOf, program } from "../scene.js";
import { inset } from "./pane.js";
import { fitting, textWidth, type } from "./sheet.js";

/** @import {Scene} from "../scene.js" */
/** @import {Sheet} from "./sheet.js" */
/** @typedef {{titles: string[], details: string[]}} Caption The longest title comes first. */

/** @param {number} kappa */
export function modelAside(kappa) {
  const model = program.models.find((each) => each.kappa === kappa);
  return model ? `same κ as ${model.name}` : "";
}

/** @type {(subject: string, scene: Scene, details: string[]) => Caption} */
export function curvesCaption(subject, scene, details) {
  if (scene.compared.length > 0)
    return {
      titles: [`${subject}s, κ = ${kappasOf(scene).map(kappaLabel).join(", ")}`, `${subject}s`],
      details,
    };
  const kappa = `κ = ${kappaLabel(scene.kappa)}`;
  return {
    titles: [`${subject}, ${kappa}`, kappa],
    details: [
      ...details,
      scene.driver === "dyson" && scene.view === "path" ? "" : modelAside(scene.kappa),
    ],
  };
}

/**
 * "seed 46", or nothing if the style leaves such parameters out.
 * @type {(scene: Scene, isEdited: boolean) => string}
 */
export const seedLabel = (scene, isEdited) =>
  scene["style.parameters"] ? `seed ${scene.seed}${isEdited ? ", edited" : ""}` : "";

/** @param {Caption} caption */
export const captionText = ({ titles, details }) =>
  [titles[0], ...details].filter(Boolean).join(", ");

/** @type {(text: string, width: number) => string[]} */
function wrapped(text, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth([{ verbatim: longer }], type.normal) <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * Returns the room that is left under the caption.
 * @type {(sheet: Sheet, scene: Scene, caption: Caption) => import("./pane.js").Rect}
 */
export function paintCaption(sheet, scene, caption) {
  const area = sheet.isNarrow ? inset(sheet.page, 1, 1, 1, 1) : inset(sheet.page, 4, 4, 4, 3);
  if (!scene["style.caption"]) return area;
  const left = area.x + (sheet.isNarrow ? 0 : scene["style.axes"] ? sheet.margin : 4);
  const width = area.x + area.width - left;
  if (scene["style.text"]) {
    const lines = wrapped(scene["style.text"], width);
    lines.forEach((verbatim, i) => sheet.text(left, area.y + 8 + 16 * i, [{ verbatim }]));
    return inset(area, 0, 16 * lines.length, 0, 0);
  }
  const [size, detailSize] = sheet.isNarrow ? [type.normal, type.small] : [type.large, type.normal];
  const parts = caption.details.filter(Boolean);
  const details = parts.map((_, i) => parts.slice(0, parts.length - i).join(separator));
  const y = area.y + (size + 5) / 2;
  const title = sheet.text(left, y, fitting(caption.titles, width, size), { size });
  // A phone has no room for the details beside the title.
  const indent = sheet.isNarrow || title.width === 0 ? 0 : title.width + 14;
  const drop = sheet.isNarrow ? 16 : 0;
  sheet.text(
    left + indent,
    y + drop + 0.36 * (size - detailSize),
    fitting(details, width - indent, detailSize),
    {
      colour: sheet.theme.faint,
      size: detailSize,
    },
  );
  return inset(area, 0, size + 5 + drop, 0, 0);
}
