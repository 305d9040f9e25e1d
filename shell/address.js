// The address bar, Back and Forward. Each entry of the history also remembers which stored round it showed.
import { tell } from "./engine.js";

/** Safari refuses more than 100 changes in 30 seconds, and Watch can ask for one at every step. */
const INTERVAL = 350;

/** @type {(() => void) | null} */
let waiting = null;
let lastWrite = -Infinity;

function flush() {
  const write = waiting;
  waiting = null;
  if (!write) return;
  lastWrite = performance.now();
  write();
}

export const pageUrl = () => location.href.split("#")[0];

/** @param {string} fragment */
const urlOf = (fragment) => pageUrl() + (fragment ? `#${fragment}` : "");

/** @param {string} fragment @param {string} round */
export function pushAddress(fragment, round) {
  flush();
  history.pushState({ round }, "", urlOf(fragment));
}

/** @param {string} fragment @param {string} round */
export function replaceAddress(fragment, round) {
  const wait = round === (history.state?.round ?? "") ? lastWrite + INTERVAL - performance.now() : 0;
  if (wait > 0 && !waiting) setTimeout(flush, wait);
  waiting = () => history.replaceState({ round }, "", urlOf(fragment));
  if (wait <= 0) flush();
}

function arrive() {
  waiting = null;
  tell("openAddress", location.hash.slice(1), String(history.state?.round ?? ""));
}

export function followAddress() {
  arrive();
  addEventListener("popstate", arrive);
}
