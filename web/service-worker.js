// Holds one release, whole, and serves it without the network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (
  /** @type {unknown} */ (self)
);
// Sites under one origin share their caches.
const prefix = `telltale ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.id;

/** The page goes by its folder's address, under which the browser has it already. */
const address = (/** @type {string} */ name) =>
  name.replace(/(^|\/)index\.html$/, "$1./");

/** A file of another release fails its digest, and then none of this one is kept. */
async function install() {
  const requests = Object.entries(RELEASE.files).map(
    // The module's name is that of its content, so the copy that the page has just fetched will do.
    ([name, integrity]) =>
      new Request(address(name), {
        integrity,
        cache: name.endsWith(".xz") ? "default" : "no-cache",
      }),
  );
  await (await caches.open(cacheName)).addAll(requests);
}

async function activate() {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(prefix) && name !== cacheName,
  );
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const name = address(new URL(request.url).pathname);
  return (await caches.match(name, { cacheName })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) =>
  event.respondWith(respond(event.request)),
);
