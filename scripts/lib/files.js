import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");

/**
 * Every file below a folder, as sorted relative paths with forward slashes.
 * @param {string} folder
 */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}

/**
 * A short name for some content, which changes when the content does.
 * @param {string | Uint8Array} content
 */
export function fingerprint(content) {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/**
 * As subresource integrity and a content security policy write it.
 * @param {string | Uint8Array} content
 */
export function digest(content) {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

/** @param {string} path */
export function isCompressedCopy(path) {
  return /\.(br|gz)$/.test(path);
}
