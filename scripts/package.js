// Packs dist/ into build/package/: the npm tarball and a zip of the site.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { DIST, filesIn, ROOT } from "./lib/files.js";
import { packedManual } from "./lib/manual.js";

const output = join(ROOT, "build/package");
rmSync(output, { recursive: true, force: true });

// Packed from a copy without the `prepare` script: the tarball is already built, and has no Makefile to run.
const staging = join(output, "staging");
mkdirSync(staging, { recursive: true });
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
writeFileSync(join(staging, "package.json"), JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2));
for (const path of ["dist", "LICENSE", "NOTICE"]) cpSync(join(ROOT, path), join(staging, path), { recursive: true });
mkdirSync(join(staging, "docs"));
for (const [path, text] of packedManual()) writeFileSync(join(staging, path), text);
execFileSync("npm", ["pack", "--silent", "--pack-destination", output], { cwd: staging, stdio: "inherit" });
rmSync(staging, { recursive: true });

const zip = `shaftwise-site-${manifest.version}.zip`;
const files = filesIn(DIST).map((path) => [`shaftwise/${path}`, readFileSync(join(DIST, path))]);
writeFileSync(join(output, zip), zipSync(Object.fromEntries(files)));
console.log(zip);
