// Controls that show a setting, and change it.

import { readSetting, settingText } from "./settings.js";

/** @import {Changes, Scene} from "../scene.js" */
/** @import {Stage} from "./stage.js" */

/**
 * Texts among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/** @type {(name: string, ...children: Node[]) => HTMLElement} */
export const group = (name, ...children) => element("div", { class: name }, ...children);

/** Each is a path on a square of 16 units. */
const icons = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  back: "M3 3h2v10H3zM13 3v10L6 8z",
  on: "M11 3h2v10h-2zM3 3v10l7-5z",
  previous: "M10 2l1.4 1.4L6.8 8l4.6 4.6L10 14 4 8z",
  next: "M6 2L4.6 3.4 9.2 8l-4.6 4.6L6 14l6-6z",
  dice: "M2 2h12v12H2zM4 4v2h2V4zM7 7v2h2V7zM10 10v2h2v-2z",
  plus: "M7 3h2v4h4v2H9v4H7V9H3V7h4z",
  minus: "M3 7h10v2H3z",
  fit: "M2 2h5v2H4v3H2zM9 2h5v5h-2V4H9zM2 9h2v3h3v2H2zM12 9h2v5H9v-2h3z",
};
/** @typedef {keyof typeof icons} Icon */

/** @param {Icon} name */
export function icon(name) {
  const made = element("span", { class: "icon" });
  made.style.clipPath = `path("${icons[name]}")`;
  return made;
}

/** @type {(label: string, act: () => unknown, tip?: string) => HTMLButtonElement} */
export function button(label, act, tip) {
  const made = element("button", { type: "button", ...(tip && { title: tip }) }, label);
  made.onclick = act;
  return made;
}

/** @type {(name: Icon, label: string, act: () => unknown) => HTMLButtonElement} */
export function iconButton(name, label, act) {
  const made = button("", act, label);
  made.setAttribute("aria-label", label);
  made.append(icon(name));
  return made;
}

/**
 * @type {(stage: Stage, control: HTMLElement, applies: (scene: Scene) => unknown) => HTMLElement}
 */
export const shownIf = (stage, control, applies) =>
  stage.follow(control, (scene) => (control.hidden = !applies(scene)));

/**
 * @typedef {object} Binding How a control differs from its setting.
 * @property {(scene: Scene) => string} [show]
 * @property {(text: string, scene: Scene) => Changes} [take]
 */

/**
 * @type {(stage: Stage, key: keyof Scene, control: HTMLInputElement | HTMLSelectElement, binding:
 *   Binding) => void}
 */
function bind(stage, key, control, binding) {
  const {
    show = (scene) => settingText(scene[key]),
    take = (text) => ({ [key]: readSetting(key, text) }),
  } = binding;
  let isTyping = false;
  control.name = key;
  control.oninput = () => (isTyping = true);
  control.onblur = () => (isTyping = false);
  control.onchange = () => {
    isTyping = false;
    stage.change(() => take(control.value.trim(), stage.scene));
  };
  stage.follow(control, (scene) => {
    if (!isTyping && control.value !== show(scene)) control.value = show(scene);
  });
}

/**
 * @type {(stage: Stage, key: keyof Scene, label: string, size: number, binding?: Binding & {hint?:
 *   string}) => HTMLElement}
 */
export function field(stage, key, label, size, binding = {}) {
  const input = element("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "done",
    placeholder: binding.hint ?? "",
  });
  input.style.width = `${size + 2}ch`;
  bind(stage, key, input, binding);
  return element("label", {}, element("span", {}, label), input);
}

/**
 * @type {(stage: Stage, key: keyof Scene, label: string, options: string[][], binding?: Binding) =>
 *   HTMLSelectElement}
 */
export function choice(stage, key, label, options, binding = {}) {
  const select = element(
    "select",
    { "aria-label": label, title: label },
    ...options.map(([value, name]) => element("option", { value }, name ?? value)),
  );
  bind(stage, key, select, binding);
  return select;
}

/**
 * @param {Stage} stage
 * @param {keyof Scene} key
 * @param {string} label
 * @param {(isOn: boolean, scene: Scene) => Changes} take
 */
export function checkBox(stage, key, label, take = (isOn) => ({ [key]: isOn })) {
  const input = element("input", { type: "checkbox", name: key });
  input.onchange = () => stage.change(take(input.checked, stage.scene));
  stage.follow(input, (scene) => (input.checked = Boolean(scene[key])));
  return element("label", {}, input, label);
}

/**
 * A slider that holds the frames still while it is dragged. Its value is exact, whatever its step.
 * @param {Stage} stage
 * @param {string} label
 * @param {{min?: number, max: number, key: number}} range `key` is what an arrow key adds
 * @param {(value: number, isExact: boolean) => unknown} onMove
 */
export function slider(stage, label, { min = 0, max, key }, onMove) {
  const input = element("input", {
    type: "range",
    min,
    max,
    step: "any",
    "aria-label": label,
    autocomplete: "off",
  });
  input.oninput = () => onMove(input.valueAsNumber, false);
  input.onpointerdown = () => {
    stage.hold(true);
    const release = new AbortController();
    for (const name of ["pointerup", "pointercancel"]) {
      addEventListener(name, () => (release.abort(), stage.hold(false)), {
        signal: release.signal,
      });
    }
  };
  input.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const notches = (by > 0 ? Math.floor : Math.ceil)(input.valueAsNumber / key + by * 1e-6) + by;
    onMove(Math.max(min, Math.min(Number((notches * key).toFixed(6)), Number(input.max))), true);
  };
  return input;
}

/** @type {(input: HTMLInputElement, value: number, text: string) => void} */
export function showOnSlider(input, value, text) {
  if (input.valueAsNumber !== value) input.value = String(value);
  if (input.getAttribute("aria-valuetext") !== text) input.setAttribute("aria-valuetext", text);
}

/** @type {(label: string, ...items: Node[]) => HTMLElement} */
export function menu(label, ...items) {
  const summary = element("summary", {}, label);
  const made = element("details", { class: "menu" }, summary, group("items", ...items));
  made.onkeydown = (event) => {
    if (event.key !== "Escape") return;
    made.open = false;
    summary.focus();
  };
  return made;
}
