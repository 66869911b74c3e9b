// Traces the long paths that the figures in view want. Newer work supersedes older.

import { Helper, painter } from "./workers.js";

/** @import {Wanted} from "../figures/held_paths.js" */
/** @typedef {{id: number, redraw: () => void, fail: (error: Error) => void}} Client */

const helper = new Helper();
/** @type {Map<Client, Wanted[]>} */
const wishes = new Map();
/** @type {{client: Client, wanted: Wanted} | null} */
let running = null;
let timer = 0;

/** @type {(client: Client, curve: string) => boolean} */
const wants = (client, curve) => wishes.get(client)?.some((each) => each.curve === curve) ?? false;

async function runNext() {
  timer = 0;
  const [client, [wanted] = []] = [...wishes].find(([, all]) => all.length > 0) ?? [];
  if (running || !client || !wanted) return;
  const job = (running = { client, wanted });
  /** @param {import("../results.js").Traced} traced */
  const deliver = (traced) => painter.ask("adopt", [client.id, wanted, traced]);
  try {
    await deliver(
      await helper.ask("trace", [wanted], (early) =>
        deliver(early).then(client.redraw, client.fail),
      ),
    );
    client.redraw();
  } catch (error) {
    client.fail(/** @type {Error} */ (error));
  }
  if (running !== job) return;
  running = null;
  // The client's next frame says what it still wants.
  wishes.delete(client);
  runNext();
}

/**
 * Replaces what a figure wants. Work on a new curve waits for a pause, since during a drag it would
 * be thrown away at once.
 * @type {(client: Client, all: Wanted[]) => void}
 */
export function wish(client, all) {
  const isNew = all.length > 0 && wishes.has(client) && !wants(client, all[0].curve);
  wishes.set(client, all);
  if (running?.client === client && !wants(client, running.wanted.curve)) {
    helper.end();
    running = null;
  }
  if (isNew) clearTimeout(timer);
  if (isNew || !timer) timer = setTimeout(runNext, isNew ? 120 : 0);
}
