// Pointing, dragging and zooming in a view, by mouse, touch and keys.

import { call } from "../core.js";
import {
  centreOf,
  clamp,
  encloses,
  inset,
  moved,
  showing,
  toPage,
  toWorld,
  unitOf,
} from "../figures/pane.js";
import { lengthUnit, viewportKey } from "../scene.js";
import { enlargement } from "./live_figure.js";
import { lookingAt } from "./stage.js";
import { painter } from "./workers.js";

/** @import {Handle} from "../figures/figure.js" */
/** @import {Pane} from "../figures/pane.js" */
/** @import {Point} from "../results.js" */
/** @import {Changes, Scene} from "../scene.js" */
/** @import {LiveFigure} from "./live_figure.js" */
/** @typedef {{pane: Pane, z: Point}} Spot */

/** A wheel that is scrolling the page goes on doing so when a figure comes under the pointer. */
let lastScrollByWheel = -Infinity;
addEventListener(
  "wheel",
  (event) => event.defaultPrevented || (lastScrollByWheel = event.timeStamp),
  { passive: true },
);

/** @type {(scene: Scene, handle: Handle, z: Point, unit: number) => Changes} */
function movingHandle(scene, { name, number }, [x, y], unit) {
  if (name === "followed") {
    const { point } = call("point_to_follow", { z: [x, y], unit });
    return { "path.follow": scene["path.follow"].map((z, i) => (i === number ? [...point] : z)) };
  }
  if (name === "point") return { "construction.point": [x, Math.max(0, y)] };
  if (name === "x" || name === "epsilon") {
    const length = x / lengthUnit(scene) - (name === "x" ? 0 : scene["cardy.x"]);
    return { [`cardy.${name}`]: clamp(Math.round(100 * length) / 100, 0.01, 100) };
  }
  try {
    const { from, to } = call("move_end", scene, { end: name, z: [x, y], unit });
    return { from: from ? [...from] : null, to: to ? [...to] : null, "path.foci": [] };
  } catch {
    return {}; // the end stays where it last was allowed
  }
}

export class Gestures {
  /**
   * The places of the pointers that are down.
   * @type {Map<number, Point>}
   */
  #pointers = new Map();
  /** @type {(Spot & {place: Point, handle?: Handle, hasMoved?: boolean, pans?: boolean}) | null} */
  #press = null;
  /** @type {Point | null} */
  #nextPlace = null;
  #isPointing = false;

  /** @param {LiveFigure} figure */
  constructor(figure) {
    this.figure = figure;
    this.stage = figure.stage;
    const { canvas } = figure;
    canvas.tabIndex = 0;
    canvas.onpointerdown = (event) => this.#pressAt(event);
    canvas.onpointermove = (event) => this.#moveTo(event);
    canvas.onpointerup = canvas.onpointercancel = (event) => this.#release(event);
    canvas.onpointerleave = (event) => event.pointerType === "mouse" && this.#pointAt([-99, -99]);
    canvas.onkeydown = (event) => this.#takeKey(event);
    canvas.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
    // One finger scrolls the page, unless it holds something or the view is zoomed.
    const holdTouch = (/** @type {TouchEvent} */ event) => {
      if (
        event.cancelable &&
        (event.touches.length > 1 || this.#press?.handle || this.#press?.pans)
      )
        event.preventDefault();
    };
    for (const name of /** @type {const} */ (["touchstart", "touchmove"]))
      canvas.addEventListener(name, holdTouch, { passive: false });
    addEventListener("keydown", (event) => {
      const isOwn =
        figure.box.matches(":hover") ||
        (figure.box.matches(":focus-within") && !document.querySelector("figure:hover"));
      if (event.key !== "0" || !(event.ctrlKey || event.metaKey) || !isOwn || !this.#viewport())
        return;
      event.preventDefault();
      this.fit();
    });
  }

  fit() {
    this.stage.change(lookingAt(this.stage.scene, null));
  }

  /**
   * Zooms about a place of the page, or else about the middle.
   * @param {number} factor
   * @param {Point} [place]
   */
  async zoom(factor, place) {
    const spot = place ? this.#spotAt(place) : this.#middle();
    if (!spot || !this.#canZoom(spot)) return;
    const pointing = await painter.ask("point", [
      this.figure.id,
      spot.pane,
      spot.z,
      place ? 14 : 1000,
    ]);
    const centre = pointing?.centre ?? spot.z;
    const { scene } = this.stage;
    const pane = spot.pane.role === "plane" ? spot.pane : this.#middle()?.pane;
    const whole = this.figure.facts?.ranges?.whole;
    if (!pane || !whole) return;
    const refines = scene.view === "path" && scene.driver === "brownian";
    const { view } = call("zoom_view", scene, {
      box: this.#present(pane).world,
      whole,
      centre,
      factor,
      refines,
    });
    // Zooming out ends at the whole picture, after which the wheel scrolls the page again.
    const isPastWhole =
      factor < 1 &&
      view[2] - view[0] > 1.1 * (whole[2] - whole[0]) &&
      view[3] - view[1] > 1.1 * (whole[3] - whole[1]);
    this.stage.change(lookingAt(scene, isPastWhole ? null : view, centre));
  }

  #viewport = () => this.stage.scene[viewportKey(this.stage.scene)];

  /** @param {Spot} spot */
  #canZoom = ({ pane }) =>
    pane.role === "plane" || (pane.role === "source" && this.stage.scene.view === "construction");

  /**
   * The pane as the next frame will show it.
   * @param {Pane} pane
   */
  #present(pane) {
    const viewport = this.#viewport();
    return viewport && pane.role === "plane" ? showing(pane, viewport) : pane;
  }

  /** @param {MouseEvent} event */
  #placeOf(event) {
    const { x, y } = this.figure.canvas.getBoundingClientRect();
    return [(event.clientX - x) / enlargement, (event.clientY - y) / enlargement];
  }

  /** @type {(place: Point) => Spot | null} */
  #spotAt = ([x, y]) => {
    const found = this.figure.facts?.panes.find(({ rect }) =>
      encloses(inset(rect, -6, -6, -6, -6), { x, y, width: 0, height: 0 }),
    );
    if (!found) return null;
    const pane = this.#present(found);
    return { pane, z: toWorld(pane, [x, y]) };
  };

  #middle() {
    const first = this.figure.facts?.panes[0];
    return first ? { pane: this.#present(first), z: centreOf(this.#present(first).world) } : null;
  }

  /** @type {(place: Point, reach: number) => Handle | undefined} */
  #handleAt = ([x, y], reach) => {
    const { handles = [], panes = [] } = this.figure.facts ?? {};
    return handles.find(({ pane, z }) => {
      const [ownX, ownY] = toPage(panes[pane], z);
      return Math.hypot(ownX - x, ownY - y) <= reach;
    });
  };

  /**
   * Only the newest place is asked about, so that marks never lag.
   * @param {Point} place
   */
  async #pointAt(place, reach = 14) {
    this.#nextPlace = place;
    while (this.#nextPlace && !this.#isPointing) {
      const spot = this.#spotAt(this.#nextPlace);
      [this.#nextPlace, this.#isPointing] = [null, true];
      const pointing =
        spot &&
        (await painter.ask("point", [this.figure.id, spot.pane, spot.z, reach]).catch(() => null));
      this.#isPointing = false;
      this.figure.mark(pointing?.marks, pointing?.label);
    }
  }

  /** @param {PointerEvent} event */
  #pressAt(event) {
    if (event.button !== 0) return;
    const place = this.#placeOf(event);
    const isTouch = event.pointerType === "touch";
    const spot = this.#spotAt(place);
    this.#pointers.set(event.pointerId, place);
    this.figure.canvas.setPointerCapture(event.pointerId);
    const pans = spot?.pane.role === "plane" && (!isTouch || Boolean(this.#viewport()));
    this.#press =
      spot && this.#pointers.size === 1
        ? { ...spot, place, pans, handle: this.#handleAt(place, isTouch ? 22 : 12) }
        : null;
    if (this.#press?.handle) this.stage.hold(true);
  }

  /** @param {PointerEvent} event */
  #moveTo(event) {
    const place = this.#placeOf(event);
    const before = this.#pointers.get(event.pointerId);
    if (before) this.#pointers.set(event.pointerId, place);
    const [, other] = [...this.#pointers].find(([id]) => id !== event.pointerId) ?? [];
    if (before && other) {
      const gapFrom = (/** @type {Point} */ [x, y]) =>
        Math.max(1, Math.hypot(x - other[0], y - other[1]));
      return this.zoom(gapFrom(place) / gapFrom(before), [
        (place[0] + other[0]) / 2,
        (place[1] + other[1]) / 2,
      ]);
    }
    const press = this.#press;
    if (!press) {
      this.figure.canvas.style.cursor = this.#handleAt(place, 12)
        ? "grab"
        : this.#spotAt(place)
          ? "crosshair"
          : "";
      return this.#pointAt(place);
    }
    press.hasMoved ||= Math.hypot(place[0] - press.place[0], place[1] - press.place[1]) > 4;
    if (!press.hasMoved) return;
    const { scene } = this.stage;
    const z = toWorld(press.pane, place);
    if (press.handle)
      return this.stage.change(movingHandle(scene, press.handle, z, unitOf(press.pane)));
    if (press.pane.role === "driver") return this.figure.play({ place: clamp(z[0], 0, 1) });
    if (!press.pans) return this.#pointAt(place, 22);
    this.stage.change(
      lookingAt(scene, moved(press.pane.world, [press.z[0] - z[0], press.z[1] - z[1]]), press.z),
    );
  }

  /** @param {PointerEvent} event */
  async #release(event) {
    const press = this.#press;
    this.#pointers.delete(event.pointerId);
    this.#press = null;
    if (press?.handle) this.stage.hold(false);
    if (!press || press.hasMoved || event.type === "pointercancel") return;
    const { handle } = press;
    if (handle?.name === "followed") {
      const kept = this.stage.scene["path.follow"].filter((_, i) => i !== handle.number);
      this.stage.change({ "path.follow": kept });
    }
    if (handle) return;
    const isTouch = event.pointerType === "touch";
    if (press.pane.role === "driver" && !isTouch)
      return this.figure.play({ place: clamp(press.z[0], 0, 1) });
    const pointing = await painter.ask("point", [
      this.figure.id,
      press.pane,
      press.z,
      isTouch ? 22 : 14,
    ]);
    if (pointing?.onClick) this.stage.change(pointing.onClick);
    else this.figure.mark(pointing?.marks, pointing?.label);
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    const place = this.#placeOf(event);
    const spot = this.#spotAt(place);
    const isScrolling =
      event.timeStamp - lastScrollByWheel < 400 || (event.deltaY > 0 && !this.#viewport());
    if (!spot || !this.#canZoom(spot) || (isScrolling && !event.ctrlKey)) return;
    event.preventDefault();
    // A pinch on a touchpad comes as small turns with the control key.
    const pixels = event.deltaY * (event.deltaMode ? 33 : event.ctrlKey ? 3 : 1);
    this.zoom(2 ** (-clamp(pixels, -300, 300) / 300), place);
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key];
    const middle = this.#middle();
    if (way && middle?.pane.role === "plane") {
      const view = moved(
        middle.pane.world,
        way.map((part) => 40 * part * unitOf(middle.pane)),
      );
      this.stage.change(lookingAt(this.stage.scene, view, centreOf(view)));
    } else if (factor) {
      this.zoom(factor);
    } else if (event.key === "0") {
      this.fit();
    } else if (event.key === " ") {
      this.figure.box.querySelector(".bar")?.querySelector("button")?.click();
    } else {
      return;
    }
    event.preventDefault();
  }
}
