// Tells the game of the screen, the reader's preferences and the state of the tab.
import { canvas, prefersIndonesian, stage } from "./dom.js";
import { tell } from "./engine.js";
import { hideSplash, showTrouble } from "./splash.js";

export const dark = matchMedia("(prefers-color-scheme: dark)");
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** The canvas's size in the screen's own pixels, where the browser gives it. @type {ResizeObserverSize | undefined} */
let exact;

function report() {
  const { width, height } = stage.getBoundingClientRect();
  if (width < 1 || height < 1) return;
  const ratio = devicePixelRatio;
  /** @param {number} length @param {number} [given] */
  const pixels = (length, given = NaN) => (Math.abs(given - length * ratio) < 1.5 ? given : Math.round(length * ratio));
  const across = pixels(width, exact?.inlineSize);
  const down = pixels(height, exact?.blockSize);
  const resized = canvas.width !== across || canvas.height !== down;
  if (resized) Object.assign(canvas, { width: across, height: down });
  tell("surroundings", across / ratio, down / ratio, ratio, dark.matches, reducedMotion.matches, prefersIndonesian());
  return resized;
}

function followRatio() {
  report();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followRatio, { once: true });
}

function followSize() {
  const observer = new ResizeObserver(([entry]) => {
    exact = entry.devicePixelContentBoxSize?.[0];
    if (report()) tell("frame"); // A resized canvas is blank, and this frame is about to be shown.
  });
  try {
    observer.observe(stage, { box: "device-pixel-content-box" });
  } catch {
    observer.observe(stage);
  }
  visualViewport?.addEventListener("resize", () => stage.classList.toggle("magnified", (visualViewport?.scale ?? 1) > 1.05));
}

function followGraphics() {
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // Asks to have it back.
    tell("visible", false);
    showTrouble("lost");
  });
  canvas.addEventListener("webglcontextrestored", () => {
    canvas.getContext("webgl")?.getExtension("OES_element_index_uint");
    tell("restore");
    reportVisibility();
    hideSplash();
  });
}

function reportVisibility() {
  tell("visible", !document.hidden && !canvas.getContext("webgl")?.isContextLost());
}

export function followSurroundings() {
  followRatio();
  followSize();
  followGraphics();
  for (const query of [dark, reducedMotion]) query.addEventListener("change", report);
  addEventListener("languagechange", report);
  document.addEventListener("visibilitychange", reportVisibility);
  addEventListener("pageshow", reportVisibility);
  addEventListener("pagehide", () => tell("visible", false));
  addEventListener("storage", () => tell("storageChanged"));
}
