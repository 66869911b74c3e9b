import { icon, iconButton } from "./controls.js";

/** @import {Stage} from "./stage.js" */

/** A button that moves a scene on in every frame, until it is pressed again or is out of view. */
export class Player {
  #run = 0;
  #isPlaying = false;

  /**
   * @param {Stage} stage
   * @param {string} label
   * @param {() => (seconds: number) => boolean | Promise<boolean>} begin returns what moves the
   *   scene on, which says whether there is still a way to go
   */
  constructor(stage, label, begin) {
    this.stage = stage;
    this.label = label;
    stage.box.addEventListener("reset", () => this.stop());
    this.button = iconButton("play", label, () =>
      this.#isPlaying ? this.stop() : this.play(begin()),
    );
  }

  /** @param {(seconds: number) => boolean | Promise<boolean>} advance */
  async play(advance) {
    const run = ++this.#run;
    this.#show(true);
    for (let last = performance.now(); ;) {
      await new Promise(requestAnimationFrame);
      const now = performance.now();
      const { top, bottom } = this.stage.box.getBoundingClientRect();
      const isSeen = this.button.isConnected && bottom > 0 && top < innerHeight;
      if (run !== this.#run || !isSeen || !(await advance(Math.min(0.25, (now - last) / 1000))))
        break;
      last = now;
    }
    if (run === this.#run) this.stop();
  }

  stop() {
    ++this.#run;
    if (this.#isPlaying) this.#show(false);
  }

  /** @param {boolean} isPlaying */
  #show(isPlaying) {
    this.#isPlaying = isPlaying;
    this.stage.hold(isPlaying);
    this.button.title = isPlaying ? "Pause" : this.label;
    this.button.setAttribute("aria-label", this.button.title);
    this.button.replaceChildren(icon(isPlaying ? "pause" : "play"));
  }
}
