// Depending on Shaftwise's repository, tried from a folder outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/lib/files.js";
import { temporaryFolder } from "../browser/support/folders.js";
import { DUTY, PART, ROUTE } from "../browser/support/marland.js";

// Sharing the checkout's target folder spares compiling the dependencies again.
const env = {
  ...process.env,
  CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"),
  RUSTUP_TOOLCHAIN: /channel = "(.*)"/.exec(readFileSync(join(ROOT, "rust-toolchain.toml"), "utf8"))[1],
};
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 26 }).trim();

/** A repository of the working tree's files, so that what is not yet committed is tested too. */
function repository(t) {
  const folder = temporaryFolder(t);
  const paths = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard").split("\n");
  for (const path of paths.filter((path) => existsSync(join(ROOT, path)))) cpSync(join(ROOT, path), join(folder, path));
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "--no-gpg-sign", "-m", "Snapshot");
  return pathToFileURL(folder).href;
}

function assertNpmInstalls(t, source) {
  const project = temporaryFolder(t, {
    "package.json": '{ "type": "module" }',
    "main.js": `
      import { init, select } from "shaftwise";
      await init();
      console.log(select(${JSON.stringify(DUTY)}).series.find(({ id }) => id === "marland-abc").pick.part);`,
  });
  run(project, "npm", "install", "--no-audit", "--no-fund", source);
  assert.equal(run(project, "node", "main.js"), PART);
  const dist = join(project, "node_modules/shaftwise/dist");
  for (const path of ["embed.js", "api/shaftwise.d.ts", "api/lists.js", "THIRD-PARTY.txt"]) assert.ok(existsSync(join(dist, path)), path);
  const assets = readFileSync(join(dist, "embed.js"), "utf8").match(/assets\/(app|details|element|shared|words)-[\w-]+\.\w+/g);
  assert.deepEqual(assets.filter((path) => !existsSync(join(dist, path))), [], "the element's wasm and style are packed");
}

test("npm installs it from a git URL", (t) => assertNpmInstalls(t, `git+${repository(t)}`));

test("a Cargo dependency on a git URL selects it, without Leptos", (t) => {
  const project = temporaryFolder(t, {
    "Cargo.toml": `
      [package]
      name = "consumer"
      edition = "2024"
      [[bin]]
      name = "consumer"
      path = "main.rs"
      [dependencies]
      shaftwise = { git = "${repository(t)}" }`,
    "main.rs": `
      fn main() {
          let report = shaftwise::select(&shaftwise::Duty::from_link("${ROUTE}").unwrap(), shaftwise::Locale::En);
          println!("{}", report.find("marland-abc").unwrap().pick.as_ref().unwrap().part);
      }`,
  });
  assert.equal(run(project, "cargo", "run", "--quiet"), PART);
  assert.doesNotMatch(readFileSync(join(project, "Cargo.lock"), "utf8"), /leptos|wasm-bindgen|plotters|quick-xml/);
});
