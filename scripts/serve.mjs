// Serves dist/ until it is stopped.

import { serve } from "./lib/server.mjs";

/**
 * @param {number} port
 * @returns {Promise<string>}
 */
async function serveFrom(port) {
  try {
    return (await serve("dist", { port })).url;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
    return serveFrom(port + 1);
  }
}

console.log(`Refrain is at ${await serveFrom(Number(process.env.PORT ?? 8080))} (Ctrl+C stops it)`);
