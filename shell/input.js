// Pointers, the wheel and keys, as the events of src/ui/boards/input.hpp.
import { opener, stage } from "./dom.js";
import { tell } from "./engine.js";

const [DOWN, DRAG, UP, CANCEL, HOVER] = [0, 1, 2, 3, 4];
/** In the order of `enum class Key`, which starts with Character. */
const KEYS = ["", "ArrowUp", "ArrowRight", "ArrowDown", "ArrowLeft", "Enter", " ", "Backspace", "Escape", "Tab", "Home", "End"];

/** For each pointer that is down, whether it began with the right button. @type {Map<number, boolean>} */
const held = new Map();
let releasedAt = -Infinity;

/** Whether a click is only the echo of a release that the game has had already. @param {MouseEvent} click */
export const isEcho = (click) => click.detail > 0 && click.timeStamp - releasedAt < 100;

/** @param {number} type @param {PointerEvent} event */
function sendPointer(type, event) {
  const extend = event.shiftKey || event.ctrlKey || event.metaKey;
  const secondary = held.get(event.pointerId) ?? false;
  tell("pointer", type, event.clientX, event.clientY, secondary, event.pointerType !== "mouse", extend, event.pointerId);
}

/** @param {PointerEvent} event */
function press(event) {
  // A screen reader's press has no size or no device. Its click goes through the mirror.
  if (event.pointerId < 0 || event.width === 0 || (event.button !== 0 && event.button !== 2)) return;
  held.set(event.pointerId, event.button === 2);
  // Enter and Space are for the board now, not for whichever button was last tabbed to.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  sendPointer(DOWN, event);
}

/** @param {PointerEvent} event */
function move(event) {
  if (!held.has(event.pointerId)) {
    if (event.pointerType === "mouse" && !opener.open) sendPointer(HOVER, event);
    return;
  }
  const steps = event.getCoalescedEvents?.() ?? [];
  for (const step of steps.length > 1 && steps.length < 16 ? steps : [event]) sendPointer(DRAG, step);
}

/** @param {PointerEvent} event */
function release(event) {
  if (!held.has(event.pointerId)) return;
  releasedAt = event.timeStamp;
  sendPointer(event.type === "pointerup" ? UP : CANCEL, event);
  held.delete(event.pointerId);
}

/** @param {WheelEvent} event */
function wheel(event) {
  // A pinch on a touch pad arrives as the wheel with Ctrl, in small amounts.
  const distance = event.deltaY * [event.ctrlKey && Math.abs(event.deltaY) < 50 ? 4 : 1, 32, 400][event.deltaMode];
  if (tell("wheel", event.clientX, event.clientY, distance, event.ctrlKey)) event.preventDefault();
}

/** The character of a key, on any layout. @param {KeyboardEvent} event */
function characterOf({ key, code }) {
  if (code.startsWith("Digit")) return code[5];
  if (/^[!-~]$/.test(key)) return key.toLowerCase();
  return key.length === 1 && code.startsWith("Key") ? code[3].toLowerCase() : "";
}

/** Whether the browser works the focused control with this key. @param {KeyboardEvent} event */
function belongsToControl({ target, key }) {
  if (target instanceof HTMLButtonElement) return key === "Enter" || key === " ";
  return target instanceof HTMLInputElement && /^(Arrow|Page|Home|End)/.test(key);
}

/** @param {KeyboardEvent} event */
function keyDown(event) {
  if (opener.open || event.altKey) return;
  const named = Math.max(0, KEYS.indexOf(event.key === "Delete" ? "Backspace" : event.key));
  const character = named ? "" : characterOf(event);
  const control = event.ctrlKey || event.metaKey;
  const zoomReset = control && character === "0";
  if (event.key === "Tab" || belongsToControl(event)) {
    tell("key", KEYS.indexOf("Tab"), 0, false, false); // Only so that the focus shows.
  } else if ((named || character) && !zoomReset && tell("key", named, character.charCodeAt(0), event.shiftKey, control)) {
    event.preventDefault();
  }
}

export function followInput() {
  stage.addEventListener("pointerdown", press);
  addEventListener("pointermove", move);
  addEventListener("pointerup", release);
  addEventListener("pointercancel", release);
  document.documentElement.addEventListener("pointerleave", () => tell("pointer", HOVER, -1e4, -1e4, false, false, false, 0));
  // These keep the focus where it is, and a tap from falling through to a dialog that it has opened.
  for (const type of ["mousedown", "contextmenu", "touchend"]) {
    stage.addEventListener(type, (event) => event.cancelable && event.preventDefault());
  }
  stage.addEventListener("wheel", wheel, { passive: false });
  addEventListener("keydown", keyDown);
}
