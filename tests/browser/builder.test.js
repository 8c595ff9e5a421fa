import assert from "node:assert/strict";
import { test } from "node:test";
import { lastEvent, openHost } from "./support/host.js";
import { LOWER_POWER, PART, powerField, showsPick, SMALLER_PART } from "./support/marland.js";
import { press } from "./support/projects.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const MARKUP = `"'><img src=x>&amp;</script>`;
const setting = (page, name) => page.locator(`#${name}`).first();
const preview = (page) => page.locator(".preview shaftwise-selector");
const accentOf = (scope) => scope.locator(".frame").evaluate((frame) => getComputedStyle(frame).getPropertyValue("--accent"));

async function snippet(page, pattern) {
  await page.locator(".snippet").getByText(pattern).waitFor();
  return page.locator(".snippet").textContent();
}

test("the preview follows the settings, which outlast a reload", async () => {
  const page = await site.open("#/backstop");
  await page.locator("footer").getByRole("link", { name: "Embed in your site" }).click();
  await showsPick(preview(page), PART);
  await page.locator('[value="marland-abc"]').first().check();
  await preview(page).getByText("1 of 1 series").waitFor();
  await setting(page, "part").fill("abc 900");
  await setting(page, "language").selectOption("pt-BR");
  await setting(page, "accent").fill("#7a3410");
  const code = await snippet(page, "#7a3410");
  await eventually(async () => assert.match(page.url(), /accent=%237a3410/));
  await page.reload();
  await preview(page).getByText("ABC-900 atende a esta aplicação?").waitFor();
  assert.equal(await accentOf(preview(page)), "#7a3410");
  assert.equal(await snippet(page, "#7a3410"), code);

  await setting(page, "kind").selectOption("coupling");
  await preview(page).locator('[data-series="omega-standard"]').first().waitFor();
  assert.doesNotMatch(await snippet(page, "coupling"), /part=|series=/);
});

test("both forms, copied into another site, start from the duty typed in the preview", async (t) => {
  const page = await site.open("#/embed?series=marland-abc", { permissions: ["clipboard-read", "clipboard-write"] });
  const copied = async (pattern) => {
    const shown = await snippet(page, pattern);
    await page.bringToFront();
    await press(page, "Copy");
    await eventually(async () => assert.equal(await page.evaluate(() => navigator.clipboard.readText()), shown));
    return shown;
  };
  await press(page, "Use this example");
  await page.locator('[name="shaft_mm"]').fill("");
  await powerField(page).fill("x");
  await page.locator("button:disabled", { hasText: "Start from the duty below" }).waitFor();
  await powerField(page).fill(LOWER_POWER);
  await press(page, "Start from the duty below");
  await showsPick(await openHost(t, site, { body: await copied(/"power_kw":120/) }), SMALLER_PART);

  await setting(page, "form").selectOption("iframe");
  await setting(page, "accent").fill("#7a3410");
  const host = await openHost(t, site, { body: await copied(/7a3410.*<\/iframe>/) });
  await showsPick(host.frameLocator("iframe"), SMALLER_PART);
  assert.equal(await accentOf(host.frameLocator("iframe")), "#7a3410");
  await host.locator('iframe[style*="height"]').waitFor();
});

test("typed markup stays text in the builder and in the page that takes the snippet", async (t) => {
  const duty = { kind: "slewing", load_cases: [{ name: MARKUP, axial_kn: 100, moment_knm: 50 }] };
  const page = await site.open(`#/embed?kind=slewing&duty=${encodeURIComponent(JSON.stringify(duty))}`);
  const host = await openHost(t, site, { body: await snippet(page, "load_cases") });
  await eventually(async () => assert.equal((await lastEvent(host, "shaftwise-result", "")).duty.load_cases[0].name, MARKUP));
  assert.equal(await host.locator("img").count(), 0);

  await setting(page, "site").fill(`/${MARKUP}`);
  for (const [form, tags, file] of [["", ["SCRIPT", "SHAFTWISE-SELECTOR"], "embed.js"], ["iframe", ["IFRAME", "SCRIPT"], "frame-host.js"]]) {
    await setting(page, "form").selectOption(form);
    const parsed = await page.evaluate((html) => {
      const { body } = new DOMParser().parseFromString(`<body>${html}`, "text/html");
      return [[...body.querySelectorAll("*")].map(({ tagName }) => tagName), body.querySelector("script").getAttribute("src")];
    }, await snippet(page, file));
    assert.deepEqual(parsed, [tags, `/${MARKUP}/${file}`]);
  }
  await setting(page, "part").fill(MARKUP);
  await page.locator("#part-help").getByText(MARKUP).waitFor();
  assert.equal(await page.locator("main img").count(), 0);
});

test("a wrong setting is named beside its field, and withholds the snippet", async () => {
  const page = await site.open("#/embed?series=vulkan-261");
  const cases = [["part", "ABC-1", /not a part/], ["part", PART, /None of the chosen series/], ["accent", "red;", /such as #/], ["site", "example.com", /https:/]];
  for (const [name, typed, cause] of cases) {
    await setting(page, name).fill(typed);
    await page.locator(`#${name}-help`).getByText(cause).waitFor();
    assert.equal(await page.locator(".snippet").count(), 0);
    await setting(page, name).fill("");
    await page.locator(".snippet").waitFor();
  }
});
