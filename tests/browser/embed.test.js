import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/files.js";
import { lastEvent, openHost } from "./support/host.js";
import { DUTY, LOWER_POWER, PART, powerField, showsPick, SMALLER_PART } from "./support/marland.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const { kind, ...fields } = DUTY;
const element = (id, more = "") =>
  `<shaftwise-selector id="${id}" kind="${kind}" series="marland-abc" duty='${JSON.stringify(fields)}' ${more}></shaftwise-selector>`;
const embed = (t, body, options) => openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${body}`, ...options });
const setAttribute = (selector, name, value) => selector.evaluate((host, [name, value]) => host.setAttribute(name, value), [name, value]);
const wasmRequests = () => site.server.requests.filter((path) => /app-\w+\.wasm$/.test(path)).length;
const seriesShown = async (selector) => [...new Set(await selector.locator("[data-series]").evaluateAll((all) => all.map(({ dataset }) => dataset.series)))];

test("several elements share one download and stay independent", async (t) => {
  site.server.requests.length = 0;
  const page = await embed(t, element("a") + element("b"));
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await showsPick(a, PART);
  await b.scrollIntoViewIfNeeded();
  await powerField(b).fill(LOWER_POWER);
  await showsPick(b, SMALLER_PART);
  assert.equal(await powerField(a).inputValue(), "150");
  await showsPick(a, PART);
  assert.equal(wasmRequests(), 1);
});

test("it leaves the host's address, title, language, storage and service workers alone", async (t) => {
  const page = await embed(t, element("a", 'lang="pt-BR" theme="dark"'), { serviceWorkers: "allow" });
  const address = page.url();
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  const traces = await page.evaluate(async () => ({
    title: document.title,
    root: [...document.documentElement.attributes].map(({ name, value }) => `${name}=${value}`),
    children: document.body.children.length,
    stored: localStorage.length + sessionStorage.length + document.cookie.length + (await indexedDB.databases()).length,
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    hashLinks: document.getElementById("a").shadowRoot.querySelectorAll('a[href^="#"]').length,
  }));
  assert.deepEqual(traces, { title: "Distributor", root: ["lang=en"], children: 2, stored: 0, workers: 0, hashLinks: 0 });
  assert.equal(page.url(), address);
});

test("it follows its attributes", async (t) => {
  const selector = (await embed(t, element("a"))).locator("#a");
  await showsPick(selector, PART);
  assert.deepEqual(await seriesShown(selector), ["marland-abc"]);

  await setAttribute(selector, "duty", JSON.stringify({ ...fields, power_kw: Number(LOWER_POWER) }));
  await showsPick(selector, SMALLER_PART);
  await setAttribute(selector, "series", "marland-abc vulkan-261");
  await eventually(async () => assert.deepEqual((await seriesShown(selector)).sort(), ["marland-abc", "vulkan-261"]));
  await setAttribute(selector, "lang", "pt-BR");
  await selector.getByText(/potência/i).first().waitFor();

  await selector.evaluate((host) => {
    for (const name of ["series", "duty"]) host.removeAttribute(name);
    host.setAttribute("kind", "coupling");
  });
  await selector.locator('[data-series="omega-standard"]').first().waitFor({ state: "attached" });
});

test("a mangled duty is survived", async (t) => {
  const selector = (await embed(t, '<shaftwise-selector id="a" kind="backstop" duty="{power"></shaftwise-selector>')).locator("#a");
  await powerField(selector).waitFor();
  await setAttribute(selector, "duty", JSON.stringify(fields));
  await showsPick(selector, PART);
});

test("results and quote requests bubble to the host", async (t) => {
  const page = await embed(t, element("a"));
  await powerField(page).fill(LOWER_POWER);
  await eventually(async () => {
    const { duty, outcome } = await lastEvent(page, "shaftwise-result", "a");
    assert.equal(duty.power_kw, Number(LOWER_POWER));
    assert.equal(outcome.series.find(({ id }) => id === "marland-abc").pick.part, SMALLER_PART);
  });
  await page.getByText("Request a quote").first().click();
  await eventually(async () => {
    const { duty, part } = await lastEvent(page, "shaftwise-quote", "a");
    assert.deepEqual([duty.power_kw, part], [Number(LOWER_POWER), SMALLER_PART]);
  });
});

test("a wrong duty is reported to the host in place of a result", async (t) => {
  const page = await embed(t, element("a"));
  await powerField(page).fill("-1");
  await eventually(async () => assert.deepEqual((await lastEvent(page, "shaftwise-invalid", "a")).problems.map(({ field }) => field), ["power_kw"]));
  assert.equal(await page.evaluate(() => window.fired.at(-1).type), "shaftwise-invalid");
  assert.deepEqual(await seriesShown(page), []);
});

test("the host is told the element's own verdict on its part, whenever the part changes", async (t) => {
  const page = await embed(t, element("a", `part="${PART}"`));
  const fit = async (type = "shaftwise-result") => (await lastEvent(page, type, "a")).fit;
  await eventually(async () => assert.equal((await fit()).verdict, "pass"));
  assert.match((await fit()).conditions.join(" "), /Not checked/);
  await setAttribute(page.locator("#a"), "part", "ABC-900");
  await eventually(async () => assert.match((await fit()).conditions[0], /29,952.*26,850/));
  await page.getByText("Request a quote").click();
  await eventually(async () => assert.equal((await fit("shaftwise-quote")).verdict, "fail"));
  await setAttribute(page.locator("#a"), "part", "ABC-9999");
  await eventually(async () => assert.equal(await fit(), null));
  await setAttribute(page.locator("#a"), "kind", "backstops");
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-invalid", "a")).problems[0].field, "kind"));
});

test("the example is marked as one, and weights that are not applied yield neither a result nor a quote", async (t) => {
  const page = await embed(t, '<shaftwise-selector id="a" part="MTE-415T"></shaftwise-selector>');
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-result", "a")).example, true));
  await page.getByText("Build the cases from weights").click();
  await page.locator('[name="weights.0.weight_kn"]').fill("300");
  await page.locator('[name="weights.0.radius_m"]').fill("5");
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-invalid", "a")).problems[0].code, "weights-unused"));
  await page.getByText("Request a quote").click();
  await page.locator("button:focus", { hasText: "Use these cases" }).waitFor();
  assert.equal(await page.evaluate(() => window.fired.at(-1).type), "shaftwise-invalid");
  await page.getByText("Use these cases").click();
  await eventually(async () => {
    const { example, duty } = await lastEvent(page, "shaftwise-result", "a");
    assert.deepEqual([example, duty.load_cases.length, duty.application], [false, 1, undefined]);
  });
});

test("a quote holds none of the example's values once the visitor has typed", async (t) => {
  const page = await embed(t, '<shaftwise-selector id="a" kind="backstop" series="marland-abc"></shaftwise-selector>');
  for (const [name, typed] of [["power_kw", "120"], ["speed_rpm", "55"], ["stall_torque_percent", "200"]]) {
    await page.locator(`[name="${name}"]`).fill(typed);
  }
  await showsPick(page, SMALLER_PART);
  await page.getByText("Request a quote").first().click();
  const { duty, example } = await lastEvent(page, "shaftwise-quote", "a");
  assert.deepEqual([duty, example], [{ kind: "backstop", power_kw: 120, speed_rpm: 55, stall_torque_percent: 200 }, false]);
});

test("a value that the host presets is in view", async (t) => {
  const page = await embed(t, `<shaftwise-selector kind="backstop" duty='{"speed_rpm":1750,"load_torque_nm":60}'></shaftwise-selector>`);
  await page.locator('[name="load_torque_nm"]').waitFor({ state: "visible" });
  assert.equal(await page.locator('[name="ambient_c"]').isVisible(), false);
});

test("a drive train does not fail the positions that the host has no series for", async (t) => {
  const page = await embed(t, '<shaftwise-selector kind="drive-train" series="marland-abc"></shaftwise-selector>');
  await page.locator("[data-part]").first().waitFor();
  assert.equal(await page.locator("[data-position]", { hasText: "Not offered here" }).count(), 2);
});

test("what was typed survives a move, and a removal and return", async (t) => {
  const page = await embed(t, `${element("a")}<aside></aside>`);
  await powerField(page).fill("12x");
  const host = await page.locator("#a").elementHandle();
  await host.evaluate((host) => document.querySelector("body > aside").append(host));
  assert.equal(await powerField(page).inputValue(), "12x");

  await powerField(page).fill(LOWER_POWER);
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-result", "a")).duty.power_kw, Number(LOWER_POWER)));
  await host.evaluate((host) => host.remove());
  await eventually(async () => assert.equal(await host.evaluate((host) => host.shadowRoot.querySelectorAll("input").length), 0));
  await host.evaluate((host) => document.body.append(host));
  await showsPick(page, SMALLER_PART);
  assert.equal(await powerField(page).count(), 1);
  await powerField(page).fill("1.500");
  await host.evaluate((host) => host.remove());
  await eventually(async () => assert.equal(await host.evaluate((host) => host.shadowRoot.querySelectorAll("input").length), 0));
  await host.evaluate((host) => document.body.append(host));
  await page.locator("[data-doubt]").waitFor();
  await powerField(page).fill("150");
  await showsPick(page, PART);
});

test("styles cross the boundary in neither direction, except the theme's properties", async (t) => {
  const looks = async (css) => {
    const page = await embed(t, `<p id="ours">Host</p>${element("a")}`, { css });
    await showsPick(page, PART);
    await page.locator("figure.chart").nth(1).waitFor({ state: "attached" });
    return page.evaluate(() => {
      const properties = ["color", "backgroundColor", "fontFamily", "fontSize", "fontStyle", "lineHeight", "letterSpacing", "textTransform", "textAlign"];
      const look = (node) => properties.map((name) => getComputedStyle(node)[name]).join("|");
      const inside = [...document.getElementById("a").shadowRoot.querySelectorAll("label, input, button, [data-series]")];
      return { inside: inside.map(look), hostFont: getComputedStyle(document.getElementById("ours")).fontFamily };
    });
  };
  const plain = await looks("body { margin: 0 }");
  const loud = await looks("* { color: red; font: italic 31px/3 cursive; letter-spacing: 4px; text-transform: uppercase; text-align: right } input, button { background: lime !important }");
  const themed = await looks("shaftwise-selector { --shaftwise-accent: rgb(120, 0, 90) }");
  assert.deepEqual(loud.inside, plain.inside);
  assert.match(plain.hostFont, /Times/);
  assert.ok(themed.inside.some((look) => look.includes("rgb(120, 0, 90)")));
});

test("nothing heavy is fetched until it nears the viewport", async (t) => {
  site.server.requests.length = 0;
  const page = await embed(t, `<div></div>${element("a")}`, { css: "div { height: 5000px }" });
  await page.getByText("Loading the catalogues").waitFor();
  await page.waitForLoadState("networkidle");
  assert.equal(wasmRequests(), 0);
  await page.locator("#a").scrollIntoViewIfNeeded();
  await showsPick(page, PART);
  assert.equal(wasmRequests(), 1);
});

test("it fits a 320 px column of a wide page", async (t) => {
  const page = await embed(t, `<div id="column">${element("a")}</div>`, { css: "#column { width: 320px; overflow: auto }" });
  await showsPick(page, PART);
  await eventually(async () => assert.equal(await page.locator("#column").evaluate((column) => column.scrollWidth), 320));
  assert.ok((await powerField(page).boundingBox()).width > 60);
});

for (const kind of ["backstop", "freewheel", "coupling", "slewing", "drive-train"]) {
  test(`the ${kind} calculator answers within 320 px with its folds open, and offers nothing of the app's`, async (t) => {
    const body = `<div id="column"><shaftwise-selector kind="${kind}" lang="pt-BR"></shaftwise-selector></div>`;
    const page = await embed(t, body, { css: "#column { width: 320px; overflow: auto }" });
    await page.locator("[data-part]").first().waitFor();
    const fits = () => eventually(async () => assert.equal(await page.locator("#column").evaluate((column) => column.scrollWidth), 320));
    await fits();
    await page.locator("details:not([open]) > summary").evaluateAll((all) => all.forEach((summary) => summary.click()));
    await page.locator(".steps").first().waitFor();
    await fits();
    const verdicts = await page.locator("[data-checks] .badge").evaluateAll((all) => all.map((badge) => badge.getBoundingClientRect().right));
    assert.ok(verdicts.length > 0 && Math.max(...verdicts) <= 320, "a check's verdict is out of sight");
    assert.equal(await page.locator('a[href^="#"], .saver').count(), 0);
  });
}

test("a failed download gets a sentence, and re-attaching tries again", async (t) => {
  const prepare = (context) => context.route("**/*.wasm", (route) => route.abort(), { times: 1 });
  const page = await embed(t, element("a", 'lang="pt-BR"'), { prepare, expectedErrors: /\.wasm/ });
  assert.match(await page.getByRole("alert").innerText(), /Não foi possível baixar/);
  await page.locator("#a").evaluate((host) => document.body.append(host));
  await showsPick(page, PART);
});

test("the example product page judges its product and takes a quote request", async () => {
  const checkout = await site.serve({ root: ROOT });
  const page = await (await site.newContext()).newPage();
  await page.goto(`${checkout.url}examples/product-page.html`);
  const verdict = page.locator("#verdict");
  await verdict.getByText("fits this duty").waitFor();
  await page.locator("shaftwise-selector").getByText("Request a quote").first().click();
  await page.locator("#basket").getByText(`${PART} for 150 kW at 55 rpm`).waitFor();
  await page.getByText(/USD\s3,700.00/).first().waitFor();
  assert.match(await page.getByRole("link", { name: "Send by e-mail" }).getAttribute("href"), /^mailto:sales@example.com\?.*100234/);
  // 9550 × 200 / 55 × 1.15 = 39,936 N·m, above its 37,710.
  await powerField(page).fill("200");
  await verdict.getByText("does not fit").waitFor();
  await powerField(page).fill("-1");
  await eventually(async () => assert.equal(await verdict.textContent(), ""));
});
