// Keeps the site working offline. Each version's files lie in a folder of their own, which only its
// own index.html names, so old and new files cannot mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const ASSETS = "%ASSETS%";
const FILES = "%FILES%".split(" ");
// Other copies of the site may share this origin.
const PREFIX = `refrain ${worker.registration.scope} `;
const CACHE = PREFIX + ASSETS;
const PATIENCE_MS = 3000;

/** @returns {Promise<void>} */
async function install() {
  const page = await fetch("./", { cache: "no-cache" });
  if (!page.ok || !(await page.clone().text()).includes(ASSETS)) {
    throw new Error("The site changed while it was being stored.");
  }
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await cache.put("./", page);
  await worker.skipWaiting();
}

/**
 * Keeps the version before this one too, for tabs that are still open on it.
 * @returns {Promise<void>}
 */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The newest page that can be had soon, or else the stored one.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function newestPage(request) {
  const stored = await caches.match("./", { cacheName: CACHE });
  const signal = stored ? AbortSignal.timeout(PATIENCE_MS) : null;
  const fresh = await fetch(request.url, { cache: "no-cache", signal }).catch(() => undefined);
  return fresh?.ok && !fresh.redirected ? fresh : (stored ?? fetch(request));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname.slice(new URL(worker.registration.scope).pathname.length);
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(newestPage(request));
  } else if (path.startsWith("assets-")) {
    event.respondWith(caches.match(request).then((stored) => stored ?? fetch(request)));
  } else if (FILES.includes(path)) {
    event.respondWith(fetch(request).catch(async () => (await caches.match(request)) ?? Response.error()));
  }
});
