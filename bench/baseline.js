// The site that the benchmarks compare with.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "../scripts/lib/files.js";

/** Only a finished release has its compressed copies. */
const isRelease = (/** @type {string} */ site) => existsSync(join(site, "index.html.br"));

/**
 * Returns the site's folder. A commit is built once, by its own Makefile, and kept in build/baseline.
 * @param {string} baseline A commit, or the folder of a release build.
 */
export function baselineSite(baseline) {
  if (isRelease(baseline)) return resolve(baseline);
  if (existsSync(baseline)) throw new Error(`${baseline} holds no release build.`);
  const git = (/** @type {string[]} */ ...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: 1 << 28 });
  const commit = String(git("rev-parse", "--verify", `${baseline}^{commit}`)).trim();
  const checkout = join(ROOT, "build/baseline", commit);
  const site = join(checkout, "dist");
  if (!isRelease(site)) {
    mkdirSync(checkout, { recursive: true });
    execFileSync("tar", ["-x", "-C", checkout], { input: git("archive", commit) });
    execFileSync("make", ["build"], { cwd: checkout, stdio: "inherit" });
  }
  return site;
}
