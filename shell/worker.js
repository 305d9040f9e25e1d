// The service worker. Each release is stored whole or not at all, in a cache of its own.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const family = `runut ${scope} `;
const cacheName = family + RELEASE;

/** The hashes refuse a file of another release, which a server can hand out in the middle of a deployment. */
async function install() {
  const names = Object.keys(FILES);
  const requests = names.map((name) => new Request(name, { integrity: FILES[name], cache: "no-cache" }));
  const responses = await Promise.all(requests.map((request) => fetch(request)));
  const cache = await caches.open(cacheName);
  // Copied, since some hosts redirect index.html, and a page cannot be served from a redirect.
  await Promise.all(responses.map((response, i) => cache.put(names[i], new Response(response.body, response))));
  // An open page has all its files, and is never reloaded: the new release is for the next visit.
  await worker.skipWaiting();
}

/** The release before stays, for a page that was half loaded when this one arrived. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const name = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  return (await caches.match(name, name in FILES ? { cacheName } : {})) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
