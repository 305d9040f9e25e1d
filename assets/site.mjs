// Joins the compiled game, shell/ and the icons into the static site.
// Usage: node assets/site.mjs GAME.js FOLDER [NAME=LICENCE_FILE...]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";

const [game, folder, ...licences] = process.argv.slice(2);

/** @param {string} path From the project's root. */
const locate = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
/** @param {string} path */
const read = (path) => readFileSync(locate(path));
/** @param {string | Buffer} content @param {"hex" | "base64"} form */
const digest = (content, form) => createHash("sha256").update(content).digest(form);

/** @param {string} path @param {Record<string, string>} [define] */
function bundle(path, define) {
  const options = { bundle: true, minify: true, target: ["es2021", "safari16"], define, nodePaths: [locate("assets/node_modules")] };
  return buildSync({ entryPoints: [locate(path)], ...options, write: false }).outputFiles[0].text;
}

/** @param {Record<string, string>} parts */
const page = (parts) => String(read("shell/index.html")).replace(/<!--(\w+)-->/g, (_, name) => parts[name] ?? "");

function notices() {
  const sources = [
    ...licences.map((entry) => entry.split(/=(.*)/s)),
    ["Inter", locate("assets/node_modules/inter-ui/LICENSE.txt")],
    ["Lucide", locate("assets/node_modules/lucide-static/LICENSE")],
    ["Runut", locate("LICENSE")],
  ].filter(([, path]) => existsSync(path));
  return [read("assets/notices.txt"), ...sources.map(([name, path]) => `======== ${name}\n${readFileSync(path)}`)].join("\n");
}

/** @type {Map<string, string | Buffer>} */
const files = new Map();

/** A file's name changes with its content, so that no cache can mix two releases.
 * @param {string} extension @param {string | Buffer} content */
function addHashed(extension, content) {
  const name = `runut.${digest(content, "hex").slice(0, 12)}.${extension}`;
  files.set(name, content);
  return name;
}

// Static hosts offer gzip at best, and xz is a fifth smaller. The page unpacks it as it arrives.
const packing = ["--stdout", "--check=crc32", "--threads=1", "--lzma2=preset=9e,dict=4MiB,lc=4,pb=0"];
const wasm = execFileSync("xz", [...packing, game.replace(/\.js$/, ".wasm")], { maxBuffer: Infinity });
const script = `${transformSync(readFileSync(game), { minify: true }).code}\n${bundle("shell/main.js")}`;
const style = `<style>${bundle("shell/style.css")}</style>`;
const wasmName = addHashed("wasm.xz", wasm);
const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src 'self' data:";

for (const icon of ["icon.svg", "icon-192.png", "icon-512.png"]) files.set(icon, read(`assets/${icon}`));
files.set("manifest.webmanifest", read("shell/manifest.webmanifest"));
files.set("NOTICES.txt", notices());
files.set(
  "index.html",
  page({
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="icon.svg">
<link rel="apple-touch-icon" href="icon-192.png">
<link rel="manifest" href="manifest.webmanifest">
<link rel="license" href="NOTICES.txt">
<link rel="preload" href="${wasmName}" as="fetch" crossorigin>${style}`,
    logo: String(read("assets/icon.svg")),
    script: `<script src="${addHashed("js", script)}" data-wasm="${wasmName}" data-size="${wasm.length}" data-worker="sw.js"></script>`,
  }),
);

const hashes = JSON.stringify(Object.fromEntries([...files].map(([name, content]) => [name, `sha256-${digest(content, "base64")}`])));
files.set("sw.js", bundle("shell/worker.js", { FILES: hashes, RELEASE: `"${digest(hashes, "hex").slice(0, 12)}"` }));
files.set(
  "runut.html",
  page({
    head: `<link rel="icon" href="data:image/svg+xml;base64,${read("assets/icon.svg").toString("base64")}">${style}`,
    logo: String(read("assets/icon.svg")),
    script: `<script data-wasm="data:application/x-xz;base64,${wasm.toString("base64")}" data-size="${wasm.length}">${script.replaceAll("</script", "<\\/script")}</script>
<script type="text/plain">${notices()}</script>`,
  }),
);

mkdirSync(folder, { recursive: true });
for (const name of readdirSync(folder)) {
  if (/^runut\.\w{12}\./.test(name)) rmSync(join(folder, name));
}
for (const [name, content] of files) writeFileSync(join(folder, name), content);
