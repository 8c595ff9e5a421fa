// The last steps of a build, which need every other file in its final form.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzipSync } from "node:zlib";
import { digest, filesIn, fingerprint, isCompressedCopy } from "./files.js";
import { bundle } from "./site.js";

const CORE = /^(index\.html|embed\.js|frame\.(html|js)|assets\/.*)$/;
const LISTS = /^(api\/)?lists.*\.(js|wasm)$/;
// Hosts refuse the manifest for its unknown type, and recompress icons. Neither may cost the app its offline use.
const EXTRAS = /^(manifest\.webmanifest|icons\/.*|THIRD-PARTY\.txt)$/;

/**
 * Names the build after its content, stamps that name on its pages and writes sw.js.
 * @param {string} site
 */
export async function writeServiceWorker(site) {
  /** @param {RegExp} pattern */
  const digests = (pattern) =>
    Object.fromEntries(
      filesIn(site)
        .filter((path) => pattern.test(path) && !isCompressedCopy(path))
        .map((path) => [path, digest(readFileSync(join(site, path)))]),
    );
  const [lists, extras] = [digests(LISTS), digests(EXTRAS)];
  const id = fingerprint(JSON.stringify([digests(CORE), lists, extras]));
  for (const page of ["index.html", "frame.html"].map((name) => join(site, name))) {
    writeFileSync(page, readFileSync(page, "utf8").replace(/data-build="\w*"/, `data-build="${id}"`));
  }
  const define = { BUILD: JSON.stringify({ id, core: digests(CORE), lists, extras: Object.keys(extras) }) };
  writeFileSync(join(site, "sw.js"), await bundle("sw.js", { define, format: "iife", minify: true }));
}

/**
 * Writes a .br and a .gz beside each file.
 * @param {string} site
 */
export async function compress(site) {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 11, [constants.BROTLI_PARAM_LGWIN]: 24 };
  const files = filesIn(site).map((path) => join(site, path));
  await Promise.all(
    files.map(async (file) => {
      const content = readFileSync(file);
      writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
      writeFileSync(`${file}.br`, await promisify(brotliCompress)(content, { params }));
    }),
  );
}
