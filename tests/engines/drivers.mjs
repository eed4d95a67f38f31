// Firefox and WebKit as they are installed. Playwright drives only its own builds of them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";

/** Each driver can `open` an address, `reload`, `run` a function in the page, `click` an XPath as a user does, and `close`. */
export const DRIVERS = { Firefox: firefox, WebKit: webkit };

export async function until(what, isSo) {
  for (const end = Date.now() + 60_000; Date.now() < end; await pause(100)) {
    if (await isSo().catch(() => false)) return;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

async function firefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1366, height: 768 } });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (act, ...values) => page.evaluate(act, ...values),
    click: (path) => page.click(`::-p-xpath(${path})`),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** An automated WebKit window is a private one. */
async function webkit() {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await until("WebKitWebDriver", () => send("GET", "/status"));
    const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
    const post = (path, body = {}) => send("POST", session + path, body);
    return {
      open: (url) => post("/url", { url }),
      reload: () => post("/refresh"),
      run: (act, ...args) => post("/execute/sync", { script: `return (${act})(...arguments);`, args }),
      click: async (value) => post(`/element/${Object.values(await post("/element", { using: "xpath", value }))[0]}/click`),
      close: () => send("DELETE", session).finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}
