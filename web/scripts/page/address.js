// The address holds a step and what the reader has changed in it: #step=3&kappa=8/3&seed=5.

import { call } from "../core.js";
import { centreOf } from "../figures/pane.js";
import { viewportKey } from "../scene.js";
import { tell } from "./message.js";
import { isSetting, readSetting, settingText } from "./settings.js";
import { lookingAt } from "./stage.js";

/** @import {Changes, Scene} from "../scene.js" */
/** @import {Stage} from "./stage.js" */

/** @param {string} text */
const encoded = (text) => encodeURIComponent(text).replace(/%(2F|2C|2B)/g, decodeURIComponent);

/**
 * A plus stays a plus, since walks are spelled with it.
 * @type {(hash: string) => string[][]}
 */
const entriesOf = (hash) => [...new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"))];

/**
 * The written scene with as many of these settings as can be taken, and the faults of the others.
 * @type {(stage: Stage, entries: string[][]) => [Scene, string[]]}
 */
function sceneWith({ written }, entries) {
  /** @type {Map<string, string>} */
  const faults = new Map();
  /** @type {(key: string, attempt: () => void) => void} */
  const trying = (key, attempt) => {
    try {
      attempt();
      faults.delete(key);
    } catch (error) {
      faults.set(key, /** @type {Error} */ (error).message);
    }
  };
  /** @type {Record<string, unknown>} */
  const values = {};
  for (const [key, text] of entries) {
    const isSame =
      isSetting(key) && text === settingText(written[/** @type {keyof Scene} */ (key)]);
    if (!isSame) trying(key, () => (values[key] = readSetting(key, text)));
  }
  let scene = written;
  /** @param {Changes} changes */
  const take = (changes) => {
    call("check_curve", scene, changes);
    scene = { ...scene, ...changes };
  };
  try {
    take(values);
  } catch {
    // Some settings are allowed only after others, so each gets a second turn.
    for (const key of [...Object.keys(values), ...Object.keys(values)])
      trying(key, () => take({ [key]: values[key] }));
  }
  // A viewport that was typed, not zoomed to, has no stages yet.
  const viewport = scene[viewportKey(scene)];
  if (viewport && scene["path.foci"].length === 0)
    take(lookingAt(scene, viewport, centreOf(viewport)));
  return [scene, [...new Set(faults.values())]];
}

/**
 * Applies the address now and whenever it changes, and keeps it up to date.
 * @param {Stage[]} stages
 */
export function followAddress(stages) {
  let timer = 0;
  let isReading = true;
  /** @param {boolean} scrolls */
  const read = (scrolls) => {
    clearTimeout(timer);
    const entries = entriesOf(location.hash);
    const step = entries.findLast(([key]) => key === "step")?.[1];
    const settings = entries.filter(([key]) => !["step", "contents", "format"].includes(key));
    const section = step === undefined ? null : document.getElementById(`step=${step}`);
    // A link to a lesson or to the contents leaves every step as it is.
    const isLink = settings.length === 0 && section?.tagName !== "SECTION" && stages[0].step !== "";
    const stage = stages.find(({ box }) => !isLink && (!section || section.contains(box)));
    const faults =
      step !== undefined && !section ? [`there is no step '${step.slice(0, 40)}'`] : [];
    if (stage) {
      const [scene, others] = sceneWith(stage, settings);
      isReading = true;
      stage.show(scene);
      faults.push(...others);
    } else if (settings.length > 0) {
      faults.push("this step has a still picture, which takes no settings");
    }
    isReading = false;
    tell(faults.length > 0 ? `part of the address was left out: ${faults.join("; ")}` : "");
    if (scrolls) (section ?? (stage?.step ? stage.box.parentElement : null))?.scrollIntoView();
  };

  /** @param {Stage} stage */
  const write = (stage) => {
    const entries = [...(stage.step ? [["step", stage.step]] : []), ...stage.changes()];
    const hash = entries.map(([key, value]) => `${key}=${encoded(settingText(value))}`).join("&");
    try {
      history.replaceState(null, "", `${location.href.split("#")[0]}${hash && "#"}${hash}`);
    } catch {
      // A sandboxed frame may not change its address.
    }
  };
  for (const stage of stages) {
    let shown = stage.scene;
    stage.follow(stage.box, (scene) => {
      const isSame = scene === shown;
      shown = scene;
      if (isReading || isSame) return;
      // Browsers limit how often the address may change.
      clearTimeout(timer);
      timer = setTimeout(() => write(stage), 100);
    });
  }
  addEventListener("hashchange", () => read(true));
  // After a reload the browser goes back to where the reader was.
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  read(arrival?.type !== "reload");
}
