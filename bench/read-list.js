// read-list.js SITE FILE: one run for lists.js. Loads the site's list module, reads the file, and reads it again once warm.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [site, file] = process.argv.slice(2);
const bytes = readFileSync(file);

const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
/** @type {typeof import("../web/api/lists.js")} */
const { init, selectList } = await import(pathToFileURL(join(site, "api/lists.js")).href);
await init();
const read = () => selectList(bytes).rows.filter((row) => row.duty).length;
const rows = read();
const [end, { user, system }] = [performance.now(), process.cpuUsage(cpuAtStart)];
const peakMb = process.resourceUsage().maxRSS / 1024;
read();
console.log(JSON.stringify({ rows, firstMs: end - start, againMs: performance.now() - end, cpuMs: (user + system) / 1000, peakMb }));
