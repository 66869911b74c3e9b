// The page's side of its workers.

import { program } from "../scene.js";

/** @import {Tasks} from "../worker.js" */
/**
 * @typedef {{resolve: (result: any) => void, reject: (error: Error) => void, onEarly?: (result:
 *   any) => void}} Waiting
 */

/** Runs the tasks of worker.js, one after another. The worker starts when it is first needed. */
export class Helper {
  /** @type {WebAssembly.Module} */
  static module;
  /** A page that is opened from a disk cannot load a script, so this is the address of a Blob. */
  static script = "";

  /** @type {Worker | null} */
  #worker = null;
  /** @type {Map<number, Waiting>} */
  #waiting = new Map();
  #asked = 0;

  /**
   * @template {keyof Tasks} Name
   * @param {Name} name
   * @param {Parameters<Tasks[Name]>} values
   * @param {(result: ReturnType<Tasks[Name]>) => void} [onEarly] gets the results before the last
   * @returns {Promise<Awaited<ReturnType<Tasks[Name]>>>}
   */
  ask(name, values, onEarly) {
    const number = ++this.#asked;
    (this.#worker ??= this.#started()).postMessage({ number, name, values });
    return new Promise((resolve, reject) =>
      this.#waiting.set(number, { resolve, reject, onEarly }),
    );
  }

  /** Ends the worker in the middle of its work. Its tasks get no answer. */
  end() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#waiting.clear();
  }

  #started() {
    const worker = new Worker(Helper.script);
    worker.postMessage({ number: 0, name: "start", values: [Helper.module, program] });
    worker.onmessage = ({ data: { number, result, error, isEarly } }) => {
      const waiting = this.#waiting.get(number);
      if (isEarly) return waiting?.onEarly?.(result);
      this.#waiting.delete(number);
      return error === undefined ? waiting?.resolve(result) : waiting?.reject(new Error(error));
    };
    worker.onerror = () => {
      for (const { reject } of this.#waiting.values())
        reject(new Error("the browser does not let this page start a worker"));
      this.end();
    };
    return worker;
  }
}

export const painter = new Helper();
export const sampler = new Helper();
