// Drives WebKitGTK, the engine of Safari, by the few WebDriver commands that a smoke test needs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PROGRAMS, requireProgram } from "./programs.js";

const PATIENCE_MS = 120_000;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
export async function launchWebKit() {
  const [xvfb, webkit] = [requireProgram(PROGRAMS.xvfb), requireProgram(PROGRAMS.webkit)];
  const home = mkdtempSync(join(tmpdir(), "shaftwise-webkit-"));
  /** @type {import("node:child_process").ChildProcess[]} */
  const started = [];
  let origin = "";

  /** @type {(path: string, body?: object) => Promise<any>} */
  async function command(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(origin + path, { ...request, signal: AbortSignal.timeout(PATIENCE_MS) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function close() {
    for (const child of started.reverse().filter((child) => child.exitCode === null && child.signalCode === null)) {
      // Its whole group, since the driver leaves the browser running.
      process.kill(-Number(child.pid));
      await once(child, "exit");
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }

  try {
    // It takes a free display, and writes the number once it is ready.
    const display = spawn(xvfb, ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], { detached: true, stdio: ["ignore", "pipe", "ignore"] });
    started.push(display);
    const [number] = await once(display.stdout, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(number).trim()}`,
      LANG: "C.UTF-8",
      // A test machine has no GPU and no desktop.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      WEBKIT_DISABLE_DMABUF_RENDERER: "1",
      GSETTINGS_BACKEND: "memory",
      NO_AT_BRIDGE: "1",
    };
    const port = await freePort();
    origin = `http://127.0.0.1:${port}`;
    started.push(spawn(webkit, [`--port=${port}`], { detached: true, stdio: "ignore", env }));
    for (const deadline = Date.now() + PATIENCE_MS; !(await command("/status").catch(() => {})); await sleep(100)) {
      if (Date.now() > deadline) throw new Error("WebKitWebDriver did not start.");
    }
    const session = `/session/${(await command("/session", { capabilities: {} })).sessionId}`;
    return {
      /** @param {string} url */
      goto: (url) => command(`${session}/url`, { url }),
      reload: () => command(`${session}/refresh`, {}),
      /** @type {(action: Function, ...args: unknown[]) => Promise<any>} */
      evaluate: (action, ...args) => command(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
