// The tarball and the zip, used as their consumers would, from folders outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { filesIn, ROOT } from "../../scripts/lib/files.js";
import { temporaryFolder } from "../browser/support/folders.js";
import { DUTY, PART, ROUTE, showsPick } from "../browser/support/marland.js";
import { go, press } from "../browser/support/projects.js";
import { useSite } from "../browser/support/site.js";

const site = useSite();
const PACKAGES = join(ROOT, "build/package");
const packed = (extension) => join(PACKAGES, readdirSync(PACKAGES).find((name) => name.endsWith(extension)));

const project = mkdtempSync(join(tmpdir(), "shaftwise-"));
after(() => rmSync(project, { recursive: true, force: true }));
const installed = join(project, "node_modules/shaftwise");
const write = (name, text) => writeFileSync(join(project, name), text);
const run = (program, ...args) => execFileSync(program, args, { cwd: project, encoding: "utf8" }).trim();
write("package.json", '{ "type": "module" }');
run("npm", "install", "--offline", "--no-audit", "--no-fund", packed(".tgz"));

test("in Node it selects a duty and a list, and the element's module imports", () => {
  write("main.js", `
    import "shaftwise/embed";
    import * as one from "shaftwise";
    import * as lists from "shaftwise/lists";
    await Promise.all([one.init(), lists.init()]);
    const csv = new TextEncoder().encode("Tag,Machine,Power (kW),Speed (rpm),Stall torque (%)\\nCV-1,Belt conveyor,150,55,200");
    console.log(one.select(${JSON.stringify(DUTY)}).series.find(({ id }) => id === "marland-abc").pick.part);
    console.log(lists.selectList(lists.exportList(csv, "xlsx")).rows[0].picks["marland-abc"]);`);
  assert.deepEqual(run("node", "main.js").split("\n"), [PART, PART]);
});

test("the types declare the functions that each module exports, and no others", async () => {
  for (const name of ["shaftwise", "lists"]) {
    const module = await import(pathToFileURL(join(installed, `dist/api/${name}.js`)));
    const declared = readFileSync(join(installed, `dist/api/${name}.d.ts`), "utf8").matchAll(/^export (?:function|const|class) (\w+)/gm);
    assert.deepEqual([...declared].map(([, it]) => it).sort(), Object.keys(module), name);
  }
});

test("a page mounts the element, and every file that it may fetch is packed", async () => {
  write("index.html", `<!doctype html><html lang="es"><script type="module" src="node_modules/shaftwise/dist/embed.js"></script>
    <shaftwise-selector duty='${JSON.stringify(DUTY)}'></shaftwise-selector>`);
  const page = await (await site.newContext()).newPage();
  await page.goto((await site.serve({ root: project })).url);
  await showsPick(page, PART);
  await page.locator("canvas").first().waitFor();
  const assets = readFileSync(join(installed, "dist/embed.js"), "utf8").match(/assets\/[\w-]+\.\w+/g);
  assert.deepEqual(assets.filter((path) => !existsSync(join(installed, "dist", path))), []);
});

test("a TypeScript consumer has the types of all three entry points", () => {
  write("consumer.ts", `
    import "shaftwise/embed";
    import { parseDuty, select, type Range } from "shaftwise";
    import { selectList } from "shaftwise/lists";
    export const part: string | undefined = select(${JSON.stringify(DUTY)}).series[0].pick?.part;
    const range: Range = { format: "shaftwise-range", version: 1, offers: [{ series: "marland-abc", part: "ABC-1027", price: 18500 }] };
    export const leading: string | null = selectList(new Uint8Array(), { range }).rows[0].leading;
    export const price: number | undefined = select(parseDuty("150 kW").duty, { range }).positions?.[0].series[0].pick?.offer?.price;
    export const power: number | undefined = select({ kind: "conveyor", sections: [{ length_m: 100, lift_m: 20 }] }).figures?.motor_kw;
    document.createElement("shaftwise-selector").addEventListener("shaftwise-quote", ({ detail }) => detail.fit.conditions.join());
    // @ts-expect-error There is no such calculator.
    select({ kind: "gearbox" });
    // @ts-expect-error A list is bytes.
    selectList("Tag");`);
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  assert.equal(run(tsc, "--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022,dom", "consumer.ts"), "");
});

test("every link of the packed manual leads to a packed page and a heading in it", () => {
  const slug = (heading) => heading.toLowerCase().replaceAll(" ", "-").replace(/[^\p{L}\d_-]/gu, "");
  const links = filesIn(installed)
    .filter((path) => path.endsWith(".md"))
    .flatMap((page) => [...readFileSync(join(installed, page), "utf8").matchAll(/\]\((?!https:)([^)]*)\)/g)].map(([, target]) => [page, target]));
  const isDead = ([page, target]) => {
    const [file, section] = target.split("#");
    const path = file ? join(installed, dirname(page), file) : join(installed, page);
    if (!existsSync(path)) return true;
    return section && ![...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].some(([, heading]) => slug(heading) === section);
  };
  assert.ok(links.some(([page, target]) => page === "README.md" && target === "docs/lists.md"));
  assert.deepEqual(links.filter(isDead), []);
});

test("the notices have the compiled crates' licences, and not those of the build's tools", () => {
  const notices = readFileSync(join(installed, "dist/THIRD-PARTY.txt"), "utf8");
  for (const name of ["leptos", "plotters", "zip", "rust_xlsxwriter", "wasm-bindgen", "memchr"]) assert.match(notices, new RegExp(`^${name} \\d`, "m"));
  // The tables in encoding_rs have a licence of their own.
  assert.match(notices, /WHATWG \(Apple, Google, Mozilla, Microsoft\)/);
  assert.doesNotMatch(notices, /^(pulldown-cmark|fluent-syntax|serde_derive) \d/m);
});

test("the zip, unpacked and served, answers a link and a list, and has the notices", async (t) => {
  const root = temporaryFolder(t);
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(packed(".zip"))))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes);
  }
  const server = await site.serve({ root: join(root, "shaftwise") });
  const page = await site.open(server.url + ROUTE, { serviceWorkers: "allow" });
  await showsPick(page, PART);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await go(page, "#/lists");
  await press(page, "Try an example");
  await page.getByRole("link", { name: "CV-101" }).waitFor();
  assert.deepEqual(readFileSync(join(root, "shaftwise/THIRD-PARTY.txt")), readFileSync(join(installed, "dist/THIRD-PARTY.txt")));
});
