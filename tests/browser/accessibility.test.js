import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertFitsWidth } from "./support/audit.js";
import { PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { useSite } from "./support/site.js";

const site = useSite();
const SCREENS = [
  "#/backstop",
  "#/freewheel",
  "#/coupling",
  "#/slewing",
  "#/drive-train",
  "#/backstop?power_kw=x&colour=red",
  `${ROUTE}&part=ABC-900`,
  "#/slewing?view=sheet",
  "#/drive-train?view=sheet",
  "#/freewheel?view=questionnaire",
  "#/slewing?view=questionnaire",
  "#/nowhere",
];

/** Opens the form's sections, and the folds of the first card. */
async function unfold(page) {
  await page.locator("details:not(.fold)").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await page.locator(".folds").first().locator("details.fold > summary").evaluateAll((all) => all.forEach((summary) => summary.click()));
}

for (const screen of SCREENS) {
  test(`${screen} meets WCAG 2.2 AA, light on a desktop and dark in Portuguese at 320 px`, async () => {
    // 320 px is also a 640 px window at 200 % zoom.
    for (const options of [{}, { colorScheme: "dark", locale: "pt-BR", viewport: { width: 320, height: 640 } }]) {
      const page = await site.open(screen, options);
      await unfold(page);
      await assertAccessible(page);
      await assertFitsWidth(page);
    }
  });
}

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
