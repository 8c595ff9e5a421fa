import assert from "node:assert/strict";
import { test } from "node:test";
import { openHost } from "./support/host.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
// Two phones, then a laptop and a phone at 200 % zoom.
const WINDOWS = [{ width: 320, height: 568 }, PHONE, { width: 640, height: 360 }, { width: 188, height: 370 }];

/** How many pixels of the focused control are under the pinned bar; null once the focus has left `form`. */
function covered(form) {
  const focused = form.querySelector(":focus");
  if (!focused) return null;
  const bar = form.querySelector(".pinned");
  const [control, pinned] = [focused, bar].map((node) => node.getBoundingClientRect());
  const pixels = bar.contains(focused) ? 0 : Math.min(control.bottom, pinned.bottom) - Math.max(control.top, pinned.top);
  return { name: focused.name || focused.ariaLabel || focused.textContent, pixels };
}

/** Tabs through the unfolded form and back in each window, and lists the controls that the bar covered any of. */
async function coveredControls(page, selector, windows = WINDOWS) {
  const form = page.locator(selector);
  await form.locator(".pinned").waitFor({ state: "attached" });
  await form.locator("details").evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
  const [handle, faults] = [await form.elementHandle(), []];
  for (const window of windows) {
    await page.setViewportSize(window);
    for (const [key, start] of [["Tab", "first"], ["Shift+Tab", "last"]]) {
      await form.locator("input:visible")[start]().focus();
      let stops = 0;
      for (let stop; (stop = await handle.evaluate(covered)); stops++) {
        if (stop.pixels > 0) faults.push(`${window.width} px, ${key}: ${Math.ceil(stop.pixels)} px of ${stop.name}`);
        await page.keyboard.press(key);
      }
      assert.ok(stops > 10, `only ${stops} stops`);
    }
  }
  return faults;
}

// Portuguese, and a drive train, make the tallest bar.
for (const [route, form] of [["#/drive-train?lang=pt-BR", ".duty"], ["#/backstop?view=questionnaire&lang=pt-BR", ".questions"]]) {
  test(`the pinned bar never covers the focused control of ${route}`, async () => {
    assert.deepEqual(await coveredControls(await site.open(route), form), []);
  });
}

for (const [kind, windows] of [["backstop", WINDOWS], ["slewing", [PHONE, { width: 1280, height: 600 }]]]) {
  test(`nor of an embedded ${kind} calculator`, async (t) => {
    const element = `<shaftwise-selector kind="${kind}" lang="pt-BR"></shaftwise-selector>`;
    const page = await openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${element}` });
    assert.deepEqual(await coveredControls(page, ".duty", windows), []);
  });
}

test("the pinned bar leads to the start of the answers, however long they are", async () => {
  const page = await site.open("#/slewing", { viewport: PHONE });
  await page.locator(".pinned button").click();
  await eventually(async () => {
    const { y } = await page.locator(".answers").boundingBox();
    assert.ok(y >= 0 && y < 20, `they start at ${y}`);
  });
});

test("a long choice is shown in full, on as many lines as it takes", async () => {
  const page = await site.open("#/slewing?application=conveyor", { viewport: WINDOWS[0] });
  const select = page.locator('select[name="application"]');
  const shown = () => select.evaluate((node) => ({ name: getComputedStyle(node.parentElement, "::after").content, height: node.offsetHeight }));
  const short = await shown();
  await select.selectOption("index-table-occasional");
  await page.locator('[data-chosen^="Index table"]').waitFor();
  const long = await shown();
  assert.match(long.name, /Index table or turnstile, occasional use \(include shocks\)/);
  assert.ok(long.height > short.height + 16, "the control grows with its words");
});

test("the header holds its tabs in what a desktop's scroll bar leaves of 320 px", async () => {
  const page = await site.open("#/backstop", { viewport: { width: 303, height: 640 } });
  await page.locator("[data-part]").first().waitFor();
  const [header, tabs] = await Promise.all([".top", ".top nav"].map((selector) => page.locator(selector).boundingBox()));
  assert.ok(tabs.y + tabs.height <= header.height, `the tabs end at ${tabs.y + tabs.height}`);
});

test("on a phone every section of the app is in view, in each language", async () => {
  for (const lang of ["en", "pt-BR", "es"]) {
    const page = await site.open(`#/backstop?lang=${lang}`, { viewport: WINDOWS[0] });
    const edges = await page.locator(".top nav a").evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().right));
    assert.ok(edges.length >= 8 && Math.max(...edges) <= WINDOWS[0].width, `${lang}: ${edges}`);
  }
});

test("a tandem's pinned bar gives its verdict in two lines at most", async () => {
  const tandem = "#/drive-train?machine=belt-conveyor&layout=tandem&power_kw=55&motor_speed_rpm=1780&ratio=25&stall_torque_percent=200";
  const badge = (await site.open(tandem, { viewport: PHONE })).locator(".pinned .badge");
  assert.match(await badge.innerText(), /Selected|Consult|No fit/);
  assert.ok((await badge.boundingBox()).height < 50);
});
