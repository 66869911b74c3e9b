// @ts-check
"use strict";

/**
 * Shows the frame that a slider points at, in place of its figure's other images.
 * @param {HTMLInputElement} slider
 * @returns {void}
 */
function showFrame(slider) {
  const figure = /** @type {HTMLElement} */ (slider.closest("figure"));
  const images = figure.querySelectorAll("img");
  const chosen = images[Number(slider.dataset.first) + slider.valueAsNumber];
  for (const image of images) image.hidden = image !== chosen;
  for (const output of figure.querySelectorAll("output")) {
    output.value = output.parentElement === slider.parentElement ? chosen.dataset.value ?? "" : "";
  }
}

for (const slider of document.querySelectorAll("input")) {
  slider.addEventListener("input", () => showFrame(slider));
}
