// read-once.js SITE FILE: one run for limits.js. The peak leaves out the file itself, which is the caller's to hold.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [site, file] = process.argv.slice(2);
const bytes = readFileSync(file);
/** @type {typeof import("../web/api/lists.js")} */
const { init, selectList } = await import(pathToFileURL(join(site, "api/lists.js")).href);
await init();

function read() {
  try {
    return `${selectList(bytes).rows.length} rows`;
  } catch (error) {
    return /** @type {import("../web/api/lists.js").InputError} */ (error).problems[0].code;
  }
}

const start = performance.now();
const outcome = read();
const seconds = Math.round((performance.now() - start) / 100) / 10;
console.log(JSON.stringify({ outcome, "peak MB": Math.round((1024 * process.resourceUsage().maxRSS - bytes.length) / 2 ** 20), seconds }));
