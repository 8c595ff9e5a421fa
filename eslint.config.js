import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const declared = readFileSync(new URL("web/build-constants.d.ts", import.meta.url), "utf8").matchAll(/^declare const (\w+)/gm);
const buildConstants = Object.fromEntries([...declared].map(([, name]) => [name, "readonly"]));

export default [
  { ignores: ["build/", "dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["web/**", "examples/**"], languageOptions: { globals: { ...globals.browser, ...buildConstants } } },
  { files: ["web/sw.js"], languageOptions: { globals: globals.serviceworker } },
  // These run in Node and hand functions to a page.
  { ignores: ["web/**", "examples/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
