// The manual that the npm package carries: the API's page as its README, and the pages that this leads to.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "./files.js";

const FIRST_PAGE = "docs/api.md";
const LINK = /!?\[([^\]]*)\]\(([^)#\s]*)(#[^)\s]*)?\)/g;

/** @param {string} page */
const packedPath = (page) => (page === FIRST_PAGE ? "README.md" : page);

/** Each page's text by its path in the package. A link to what the package lacks, such as a source file, becomes plain text. */
export function packedManual() {
  const pages = new Set([FIRST_PAGE]);
  const packed = new Map();
  for (const page of pages) {
    const text = readFileSync(join(ROOT, page), "utf8").replace(LINK, (link, words, file, section = "") => {
      if (!file || /^\w+:/.test(file)) return link;
      const target = posix.join("docs", file);
      if (!/^docs\/[\w-]+\.md$/.test(target)) return words;
      pages.add(target);
      return `[${words}](${posix.relative(posix.dirname(packedPath(page)), packedPath(target))}${section})`;
    });
    packed.set(packedPath(page), text);
  }
  return packed;
}
