// What shows until the game has drawn: the progress of its download, or why it cannot run.
import { XzReadableStream } from "xz-decompress";
import { byId, prefersIndonesian } from "./dom.js";

const TROUBLES = {
  wasm: [
    "Runut needs WebAssembly with SIMD, which this browser lacks or has turned off. Try a current Chrome, Edge, Firefox or Safari.",
    "Runut memerlukan WebAssembly dengan SIMD, yang tidak ada atau dimatikan di peramban ini. Coba Chrome, Edge, Firefox, atau Safari terbaru.",
  ],
  webgl: [
    "Runut draws with WebGL, which this browser lacks or has turned off. Turn on graphics acceleration, or try another browser.",
    "Runut menggambar dengan WebGL, yang tidak ada atau dimatikan di peramban ini. Nyalakan akselerasi grafis, atau coba peramban lain.",
  ],
  network: [
    "Runut could not be downloaded. Check your connection, then reload the page.",
    "Runut tidak dapat diunduh. Periksa sambungan Anda, lalu muat ulang halaman.",
  ],
  lost: [
    "The browser has paused its graphics. Your games are saved: if they do not come back, reload the page.",
    "Peramban menjeda grafisnya. Permainan Anda tersimpan: jika tidak muncul kembali, muat ulang halaman.",
  ],
  crash: [
    "Runut has stopped. Your games are saved: reload the page to go on.",
    "Runut berhenti. Permainan Anda tersimpan: muat ulang halaman untuk melanjutkan.",
  ],
};

/** @param {keyof typeof TROUBLES} kind */
export function showTrouble(kind) {
  const indonesian = prefersIndonesian();
  byId("progress").hidden = true;
  byId("splash").hidden = false;
  byId("trouble").lang = indonesian ? "id" : "en";
  byId("trouble").textContent = TROUBLES[kind][Number(indonesian)];
}

export function hideSplash() {
  byId("splash").hidden = true;
}

/** Fetches and unpacks an .xz file. @param {string} url @param {number} size Its length in bytes. */
export async function download(url, size) {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`${response.status} for the game's code`);
  /** @type {HTMLProgressElement} */
  const progress = byId("progress");
  progress.max = size;
  const meter = new TransformStream({
    transform(chunk, output) {
      progress.value += chunk.length;
      output.enqueue(chunk);
    },
  });
  return new Response(new XzReadableStream(response.body.pipeThrough(meter))).arrayBuffer();
}
