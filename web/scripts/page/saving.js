// Saves a figure as PNG or SVG, or its scene. The program opens all three.

import { program } from "../scene.js";
import { button, menu } from "./controls.js";
import { tell } from "./message.js";

/** @import {LiveFigure} from "./live_figure.js" */

/**
 * The text of an .isct file.
 * @param {LiveFigure} figure
 */
function sceneFile({ stage, subject }) {
  /** @type {Record<string, any>} */
  const json = { format: program.format };
  for (const [key, value] of Object.entries({ ...stage.scene, subject })) {
    const [first, second] = key.split(".");
    json[first] = second ? { ...json[first], [second]: value } : value;
  }
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** @param {string} text */
const base64 = (text) =>
  btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));

/**
 * A PNG with a chunk of text after its header.
 * @type {(png: Blob, keyword: string, text: string) => Blob}
 */
function withText(png, keyword, text) {
  const body = new TextEncoder().encode(`tEXt${keyword}\0${text}`);
  let checksum = -1;
  for (const byte of body) {
    checksum ^= byte;
    for (let bit = 0; bit < 8; ++bit) checksum = (checksum >>> 1) ^ (checksum & 1 ? 0xedb88320 : 0);
  }
  /** @param {number} value */
  const word = (value) => new Uint8Array([value >>> 24, value >>> 16, value >>> 8, value]);
  const header = 33;
  return new Blob(
    [png.slice(0, header), word(body.length - 4), body, word(~checksum), png.slice(header)],
    { type: png.type },
  );
}

/**
 * Figures are saved on white, as the program's are.
 * @type {(figure: LiveFigure, ending: string) => Promise<Blob>}
 */
async function fileOf(figure, ending) {
  const text = sceneFile(figure);
  if (ending === "isct") return new Blob([text], { type: "application/octet-stream" });
  const shown = figure.request();
  const ratio = Math.max(2, 1600 / shown.width);
  const request = {
    ...shown,
    scene: figure.stage.scene,
    ratio,
    isDark: false,
    isQuick: false,
    isSaved: true,
  };
  if (ending === "png")
    return withText(
      await figure.helper.ask("png", [figure.id, request]),
      "isct-scene-0",
      base64(text),
    );
  const metadata = `<scene xmlns="urn:isct:scene">${base64(text)}</scene>`;
  return new Blob([await figure.helper.ask("svg", [figure.id, request, metadata])], {
    type: "image/svg+xml",
  });
}

/** @param {LiveFigure} figure */
export function saveMenu(figure) {
  /** @param {string} ending */
  const saving = (ending) => async () => {
    made.removeAttribute("open");
    made.querySelector("summary")?.focus({ preventScroll: true });
    // A file must not hold a preview. A chart says how many samples it has so far.
    if (ending !== "isct" && figure.subject === "view") await figure.completion();
    const name = figure.subject === "view" ? figure.stage.scene.view : figure.subject;
    try {
      const href = URL.createObjectURL(await fileOf(figure, ending));
      Object.assign(document.createElement("a"), { href, download: `${name}.${ending}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      tell(`the file cannot be saved: ${/** @type {Error} */ (error).message}`);
    }
    figure.redraw();
  };
  const made = menu(
    "Save",
    button("PNG image", saving("png")),
    button("SVG drawing", saving("svg")),
    button("Scene (.isct)", saving("isct")),
  );
  return made;
}
