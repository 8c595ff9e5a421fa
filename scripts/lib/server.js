// A static file server on loopback, with the headers docs/hosting.md asks of a real host.
import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";

/** @typedef {(request: import("node:http").IncomingMessage, response: import("node:http").ServerResponse) => unknown} Intercept */

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};
const ENCODINGS = [
  { name: "br", suffix: ".br" },
  { name: "gzip", suffix: ".gz" },
];

/** @param {string} path */
const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/**
 * The file a request names, relative to the served folder; undefined if it names nothing inside it.
 * @param {string} target
 * @param {string} base
 */
function requestedPath(target, base) {
  try {
    const path = decodeURIComponent(new URL(target, "http://localhost").pathname);
    if (!path.startsWith(base) || /\.\.|\0/.test(path)) return undefined;
    return path.slice(base.length) + (path.endsWith("/") ? "index.html" : "");
  } catch {
    return undefined;
  }
}

/**
 * Serves `root` under the path `base`. Port 0 takes any free port.
 * A test's `intercept` may change a request's `url`, or answer it and return true.
 * @param {{ root: string, base?: string, port?: number, headers?: Record<string, string>, intercept?: Intercept }} options
 */
export async function serve({ root, base = "/", port = 0, headers = {}, intercept }) {
  /** @type {string[]} The files asked for so far, relative to `root`. */
  const requests = [];
  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    const path = requestedPath(request.url ?? "", base);
    if (path) requests.push(path);
    if (!path || !isFile(join(root, path))) {
      // These are asked for unprompted, and browsers log an error if they are missing.
      response.writeHead(request.url === "/favicon.ico" || path === "range.json" ? 204 : 404, { "Access-Control-Allow-Origin": "*" }).end();
      return;
    }
    const file = join(root, path);
    const accepted = String(request.headers["accept-encoding"]).split(/\s*,\s*/);
    const encoding = ENCODINGS.find(({ name, suffix }) => accepted.includes(name) && isFile(file + suffix));
    const sent = file + (encoding?.suffix ?? "");
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      "Content-Length": statSync(sent).size,
      ...(encoding && { "Content-Encoding": encoding.name }),
      "Cache-Control": path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
      "Access-Control-Allow-Origin": "*",
      "X-Content-Type-Options": "nosniff",
      Vary: "Accept-Encoding",
      ...headers,
    });
    pipeline(createReadStream(sent), response).catch(() => response.destroy());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;

  async function stop() {
    if (!server.listening) return;
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  }
  return { origin, url: origin + base, requests, stop };
}
