import start from "./app.js";

const NEEDS = "It needs WebAssembly, and at least Chrome or Edge 111, Firefox 121 or Safari 16.4.";

/**
 * @param {string} message
 * @returns {void}
 */
const tell = (message) => document.querySelector(".starting")?.replaceChildren(message);

// Whether WebAssembly has SIMD shows when it is compiled. Every browser that has these has workers that are modules.
if (typeof WebAssembly !== "object" || !CSS.supports("selector(:has(a))") || !CSS.supports("color", "color-mix(in srgb, red, blue)")) {
  tell(`This browser cannot run Refrain. ${NEEDS}`);
} else {
  try {
    await start();
  } catch (error) {
    tell(`Refrain could not start. Reload the page, or try another browser. ${NEEDS}`);
    throw error;
  }
}

// Storing the site for offline use must not compete with the first result.
setTimeout(() => {
  // Plain HTTP and some private windows have no service workers, and the page works without.
  navigator.serviceWorker?.register("service-worker.js").catch(() => undefined);
}, 500);
