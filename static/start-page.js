import start from "./app.js";

try {
  await start();
} catch (error) {
  const message = "Refrain could not start. Reload the page, or use a current browser: it needs WebAssembly with SIMD.";
  document.querySelector(".starting")?.replaceChildren(message);
  throw error;
}

// Storing the site for offline use must not compete with the first result.
setTimeout(() => {
  // Plain HTTP and some private windows have no service workers, and the page works without.
  navigator.serviceWorker?.register("service-worker.js").catch(() => undefined);
}, 500);
