// A seeded visitor types, reloads, goes back and opens links. No text may be lost, and no open question dropped.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const [SEEDS, STEPS] = [[1, 2, 3], 40];
const TABS = { backstop: "Backstop", coupling: "Coupling" };
const TEXTS = {
  power_kw: ["75", "7,5", "1.500", "250 cv", "1,250", "12x", "-3", ""],
  speed_rpm: ["55", "1,780", "5,625", "1.750", "<b>&=#%+", ""],
  shaft_mm: ["160", '2-7/16"', "2-7/", "65.0", ""],
};
// In English: 1.5 kW that may be 1500, 5625 rpm that may be 5.625, and 1.75 rpm that may be 1750.
const DOUBTFUL = ["1.500", "5,625", "1.750"];
const BLANK = { power_kw: "", speed_rpm: "", shaft_mm: "" };

/** Park and Miller's generator, as a function that picks from a list. */
function chooser(seed) {
  let state = seed * 7919;
  return (list) => list[(state = (state * 48271) % 2147483647) % list.length];
}

async function shows(page, { kind, texts }, trail) {
  const expected = { ...texts, asks: Object.values(texts).some((text) => DOUBTFUL.includes(text)) };
  const seen = (calculator, names) => ({
    ...Object.fromEntries(names.map((name) => [name, calculator.querySelector(`[name="${name}"]`).value])),
    asks: Boolean(calculator.querySelector("[data-doubt]")),
  });
  await eventually(async () => {
    const actual = await page.locator(`[data-kind="${kind}"]`).evaluate(seen, Object.keys(texts));
    assert.deepEqual(actual, expected, `${JSON.stringify(actual)} is not ${JSON.stringify(expected)} after: ${trail.join(", ")}`);
  });
}

for (const seed of SEEDS) {
  test(`nothing is lost on random walk ${seed}`, async () => {
    const [choose, trail, page] = [chooser(seed), [], await site.open("#/backstop")];
    // The machine of each entry in the history, and the one last seen in each calculator.
    const [entries, latest] = [[{ kind: "backstop", texts: { ...BLANK } }], {}];
    let at = 0;
    const enter = (machine) => entries.splice(++at, Infinity, machine);
    const goTo = (hash) => page.evaluate((hash) => (location.hash = hash), hash);
    const actions = {
      async type() {
        const name = choose(Object.keys(TEXTS));
        const text = choose(TEXTS[name]);
        await page.locator(`[name="${name}"]`).fill("");
        await page.keyboard.type(text);
        entries[at].texts[name] = text;
      },
      reload: () => page.reload(),
      back: () => at > 0 && (at--, page.goBack()),
      forward: () => at < entries.length - 1 && (at++, page.goForward()),
      async tab() {
        const kind = Object.keys(TABS).find((kind) => kind !== entries[at].kind);
        await page.getByRole("link", { name: TABS[kind], exact: true }).click();
        enter(latest[kind] ?? { kind, texts: { ...BLANK } });
      },
      async link() {
        // The tag makes it a machine that the tab has not seen.
        const [kind, power] = [choose(Object.keys(TABS)), String(100 + trail.length)];
        await goTo(`#/${kind}?power_kw=${power}&tag=M${power}`);
        enter({ kind, texts: { ...BLANK, power_kw: power } });
      },
      async part() {
        await goTo(`${new URL(page.url()).hash.replace(/&part=[^&]*/, "")}&part=P${trail.length}`);
        enter(entries[at]);
      },
      async share() {
        const other = await site.open(page.url());
        await shows(other, entries[at], trail);
        await other.close();
      },
    };
    for (let step = 0; step < STEPS; step++) {
      latest[entries[at].kind] = entries[at];
      trail.push(choose(["type", "type", "type", "back", ...Object.keys(actions)]));
      await actions[trail.at(-1)]();
      await shows(page, entries[at], trail);
    }
  });
}
