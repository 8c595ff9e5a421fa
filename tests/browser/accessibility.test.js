import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./support/audit.js";
import { openHost } from "./support/host.js";
import { PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { FIXTURE, go, openWith, press } from "./support/projects.js";
import { chooseLanguage, useSite } from "./support/site.js";

const site = useSite();
const [, CONVEYOR] = ROUTE.split("?");
const TANDEM = "machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200&layout=tandem&primary_drives=2";
const PLANT = "#/projects?id=k3v9q1m7ta";
// The saved pick is not today's, so its notice shows too.
const OUTDATED = FIXTURE.replace(PART, SMALLER_PART);

const fill = (page, name, typed) => page.locator(`[name="${name}"]`).first().fill(typed);

/** Opens the form's sections, the tools, and the folds of the first card. */
function unfold(page) {
  return page.locator("details:not([open]) > summary").evaluateAll((all) => {
    const first = all[0]?.getRootNode().querySelector(".folds");
    for (const summary of all) if ([null, first].includes(summary.closest(".folds"))) summary.click();
  });
}

async function useSlewingTools(page) {
  await fill(page, "weights.0.weight_kn", "50");
  await fill(page, "weights.0.radius_m", "4");
  await page.locator('[data-tool="wear-check"]').getByRole("button", { name: /^Use / }).first().click();
  for (const position of [0, 90, 180, 270]) {
    await fill(page, `first_${position}_mm`, "0.2");
    await fill(page, `latest_${position}_mm`, "0.4");
  }
}

async function readList(page) {
  await page.locator("textarea").fill("Tag\tMachine\tPower\trpm\tInstalled part\nTR-01\tFan\t15 kW\t55\t261-7\nTR-02\tFeeder\t90\t55\nTotal");
  await press(page, "Read the rows");
  await page.getByText("TR-01").first().waitFor();
  await unfold(page);
  await press(page, "Save to project");
}

/** A route, a selector that shows that the screen is there, and the steps that lead to it, if any. */
const SCREENS = [
  ["#/backstop", ".saver form", (page) => press(page, "Save to project")],
  ["#/backstop", "[data-doubt]", (page) => page.locator('[name="power_kw"]').fill("1.250")],
  ["#/freewheel", ".steps"],
  ["#/coupling", ".steps"],
  ["#/slewing", '[data-tool="wear-check"] .notice', useSlewingTools],
  ["#/drive-train", ".train"],
  [`#/drive-train?${TANDEM}`, '[data-position="secondary-slow-backstop"]'],
  ["#/backstop?power_kw=x&colour=red", "[data-problems]"],
  ["#/slewing?load_cases.0.axial_kn=x", "[aria-invalid]"],
  [`${ROUTE}&part=ABC-900`, "[data-checks]"],
  ["#/backstop?view=sheet", ".paper"],
  ["#/slewing?view=sheet", ".paper"],
  ["#/drive-train?view=sheet", ".paper .train"],
  ...["backstop", "freewheel", "coupling", "slewing", "drive-train"].map((kind) => [`#/${kind}?view=questionnaire`, ".document h1"]),
  ["#/lists", ".drop"],
  ["#/lists", ".saver form", readList],
  ["#/catalog?q=abc", ".finder.parts li"],
  ["#/catalog?series=vulkan-fxms", ".catalog table"],
  ["#/catalog?part=261-7", ".catalog[data-part]"],
  ["#/catalog?part=MTE-415", ".catalog[data-part]"],
  [`#/catalog?view=replace&part=${PART}&${CONVEYOR}`, ".catalog h1"],
  [`#/catalog?view=compare&part=${PART},261-3,BAS 40&kind=backstop&${CONVEYOR}`, '[data-line="verdict"]'],
  ["#/projects", ".undo button", (page) => page.getByRole("button", { name: "Delete" }).last().click()],
  [PLANT, ".selection .notice"],
  [PLANT, ".reopened", (page) => page.getByRole("link", { name: "Open", exact: true }).first().click()],
  [`${PLANT}&view=bill`, ".bill"],
  ["#/embed", ".preview [data-part]"],
  ["#/embed?part=ABC-1&accent=x", "#accent[aria-invalid]"],
  ["#/nowhere", "h1 + [role=alert]"],
];

for (const [route, sign, reach] of SCREENS) {
  test(`${route} with ${sign} meets WCAG 2.2 AA`, async () => {
    const page = await openWith(site, OUTDATED, route);
    await unfold(page);
    await reach?.(page);
    await page.locator(sign).first().waitFor();
    await audit(page, () => chooseLanguage(page, "pt-BR"));
  });
}

test("the embedded element meets WCAG 2.2 AA", async (t) => {
  const page = await openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script><shaftwise-selector></shaftwise-selector>` });
  await page.locator("[data-part]").first().waitFor();
  await unfold(page);
  await audit(page, () => page.locator("shaftwise-selector").evaluate((host) => {
    host.setAttribute("lang", "pt-BR");
    host.setAttribute("theme", "dark");
  }));
});

test("a selection can be made and read by keyboard, with the focus visible", async () => {
  const page = await site.open(ROUTE);
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press("Tab");
      const { found, outlined } = await page.evaluate((selector) => {
        const focused = document.activeElement;
        const outlined = [focused, focused.parentElement].some((node) => getComputedStyle(node).outlineStyle !== "none");
        return { found: focused.matches(selector), outlined };
      }, selector);
      assert.ok(outlined, "the focus is visible");
      if (found) return;
    }
    assert.fail(`Tab never reached ${selector}`);
  };
  await tabTo('[name="power_kw"]');
  await page.keyboard.type("120");
  await showsPick(page, SMALLER_PART);
  await tabTo('[data-series="marland-abc"] summary');
  await page.keyboard.press("Enter");
  await page.getByText("9550 · 120 / 55").waitFor();
});

test("a changed pick is announced once, not on each keystroke", async () => {
  const context = await site.newContext();
  await context.clock.install();
  // The fake clock's timer ids do not fit in 32 bits, as a browser's do.
  await context.addInitScript(() => {
    const [start, clear, ids] = [setTimeout, clearTimeout, []];
    window.setTimeout = (...timer) => ids.push(start(...timer));
    window.clearTimeout = (id) => clear(ids[id - 1]);
  });
  const page = await site.open(`${ROUTE}&series=marland-abc`, { context });
  const status = page.locator(".calculator > [role=status]");
  await status.getByText(PART).waitFor();
  await status.evaluate((node) => {
    window.announced = [];
    new MutationObserver(() => window.announced.push(node.textContent)).observe(node, { characterData: true, childList: true, subtree: true });
  });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  // 9550 × 400 / 55 × 1.15 = 79,873 N·m, by way of two smaller picks.
  for (const typed of ["4", "40", "400", "400.5"]) {
    await powerField(page).fill(typed);
    await page.clock.runFor(200);
  }
  await page.clock.runFor(5000);
  assert.deepEqual(await page.evaluate(() => window.announced), ["Marland ABC-1250: Passes"]);
});

test("the focus moves to the content when its control goes with the screen", async () => {
  const page = await openWith(site, FIXTURE, PLANT);
  for (const [route, name] of [[PLANT, "Bill of materials"], ["#/backstop?view=sheet", "Back to the calculator"], ["#/lists", "Try an example"]]) {
    await go(page, route);
    await page.getByText(name).press("Enter");
    await page.locator("main:focus, main > .page:focus").waitFor();
    assert.equal(await page.evaluate(() => scrollY), 0);
  }
});
