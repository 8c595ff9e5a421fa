// What comes out of the printer, read back from Chromium's PDF. PRINTED_DUTIES=40 tries a wider range.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import jsQR from "jsqr";
import { print, sizeOf, squeezed } from "./support/pdf.js";
import { go } from "./support/projects.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const PAPERS = ["A4", "Letter"];
const LANGUAGES = ["en", "pt-BR", "es"];
const CALCULATORS = 6;
const DUTIES = Number(process.env.PRINTED_DUTIES ?? CALCULATORS);
const TRAIN = "#/drive-train?machine=belt-conveyor&stall_torque_percent=200";
const NO_OUTPUT_COUPLING = `${TRAIN}&power_kw=150&motor_speed_rpm=1760&ratio=32`;
const ONCE_SHRUNK = [NO_OUTPUT_COUPLING, `${TRAIN}&power_kw=250&motor_speed_rpm=1780&ratio=31.5`];
const MARLAND = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";
const LOGO = `data:image/png;base64,${readFileSync(new URL("../../web/icons/icon-192.png", import.meta.url), "base64")}`;
/** A full card, with a large QR code. */
const RING_WITH_DRIVE = JSON.parse(readFileSync(new URL("../fixtures/five-selections.json", import.meta.url), "utf8")).projects[0].selections[4].link;

/** Each calculator in turn. */
function seededDuties(seed, count) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const between = (low, high) => Math.round(low * (high / low) ** random());
  const oneOf = (...all) => all[Math.floor(random() * all.length)];
  const load = (at) => `load_cases.${at}.axial_kn=${between(30, 900)}&load_cases.${at}.moment_knm=${between(20, 900)}&load_cases.${at}.speed_rpm=2`;
  const kinds = [
    () => `${TRAIN}&layout=${oneOf("single", "dual", "tandem")}&power_kw=${between(11, 400)}&motor_speed_rpm=1780&ratio=${between(12, 45)}`,
    () => `#/slewing?application=mobile-crane-production&gear=${oneOf("external", "internal")}&${load(0)}&${load(1)}`,
    () => `#/backstop?machine=belt-conveyor&power_kw=${between(5, 300)}&speed_rpm=${oneOf(between(25, 120), 1780)}&stall_torque_percent=200&ambient_c=${between(20, 60)}`,
    () => `#/coupling?application=slurry-pump&power_kw=${between(2, 300)}&speed_rpm=1780&shaft_mm=${between(28, 90)}`,
    () => `#/freewheel?machine=fan&power_kw=${between(1, 40)}&speed_rpm=150&overrun_rpm=${between(200, 900)}&overrunning_ring=inner`,
    () =>
      `#/conveyor?sections.0.length_m=${between(80, 400)}&sections.0.lift_m=${oneOf(between(5, 20), -15)}&capacity_tph=${between(200, 900)}` +
      "&belt_width_mm=1000&belt_speed_mps=2.5&pulley_mm=630&motor_speed_rpm=1780&stall_torque_percent=200",
  ];
  return Array.from({ length: count }, (_, at) => kinds[at % kinds.length]());
}

let opened = 0;
/** Under a tag of its own, by which it is known to be on show. */
async function show(page, route) {
  const tag = `M-${++opened}.`;
  await go(page, `${route}&tag=${tag}`);
  await page.locator(".title-block", { hasText: tag }).first().waitFor();
}

const texts = async (page, selector) => (await page.locator(selector).allTextContents()).map(squeezed).filter(Boolean);

/** Printing is slow, so the papers take turns: each language and each calculator meets both. */
const paperFor = (duty, language) => PAPERS[(duty + Math.floor(duty / CALCULATORS) + language) % PAPERS.length];

async function assertSheetPrints(page, route, paper) {
  await show(page, `${route}&view=sheet`);
  const [disclaimer] = await texts(page, ".signed > p");
  const [closing] = await texts(page, ".closing");
  const [title] = await texts(page, ".paper h2");
  const signed = await texts(page, ".closing :is(h3, .badge, li, .signatures, .source)");
  const [pages, where] = [await print(page, paper), `${route} on ${paper}`];
  const signedPage = pages.find(({ text }) => text.includes(disclaimer));
  // The style sheet's 9 pt, times 1.3 for the title and 0.9 for the disclaimer.
  const sizes = [sizeOf(pages[0], title), sizeOf(signedPage, disclaimer)].map((size) => size.toFixed(1));
  assert.deepEqual(sizes, ["11.7", "8.1"], where);
  assert.deepEqual(signed.filter((words) => !signedPage.text.includes(words)), [], where);
  // The foot of a page takes under a hundred characters.
  assert.ok(signedPage.text.length > closing.length + 100, `alone: ${where}`);
}

test("the drive trains that once printed shrunk are at full size on A4", async () => {
  const page = await site.open("#/");
  for (const duty of ONCE_SHRUNK) await assertSheetPrints(page, duty, "A4");
});

for (const [place, lang] of LANGUAGES.entries()) {
  test(`sheets in ${lang} print at full size, and are signed under every verdict and condition`, async () => {
    const page = await site.open(`#/?lang=${lang}`);
    for (const [at, duty] of seededDuties(2026 + place, DUTIES).entries()) {
      await assertSheetPrints(page, `${duty}&lang=${lang}`, paperFor(at, place));
    }
  });

  test(`each fitter's card in ${lang} is one page`, async () => {
    const page = await site.open(`#/?lang=${lang}`);
    await page.evaluate((logo) => Object.assign(localStorage, { "shaftwise.firm": "1?firm=Example&firm_details=Somewhere", "shaftwise.logo": logo }), LOGO);
    for (const [at, duty] of [...seededDuties(7 + place, DUTIES), RING_WITH_DRIVE].entries()) {
      await show(page, `${duty}&view=card&project=Port&lang=${lang}`);
      const [parts, paper] = [await texts(page, ".fitting h2"), paperFor(at, place)];
      const pages = await print(page, paper);
      assert.equal(pages.length, parts.length, `${duty} on ${paper}`);
      parts.forEach((part, at) => assert.ok(sizeOf(pages[at], part) > 13, `${part} on ${paper}`));
    }
  });
}

test("a position with no fit stands above the signatures with the others, and has no card", async () => {
  const page = await site.open(`${NO_OUTPUT_COUPLING}&view=sheet`);
  await page.locator(".closing").waitFor();
  const verdicts = await page.locator(".closing [data-verdict-of]").evaluateAll((all) => all.map((it) => `${it.dataset.verdictOf} ${it.firstElementChild.dataset.tone}`));
  assert.deepEqual(verdicts, ["motor-coupling pass", "output-coupling fail", "fast-backstop pass", "slow-backstop pass"]);
  assert.match(await page.locator('[data-verdict-of="output-coupling"]').innerText(), /no part selected\n.*N·m/s);
  await page.getByRole("link", { name: "Fitter's card" }).click();
  await page.locator('.side [data-verdict-of="output-coupling"]').waitFor();
  assert.equal(await page.locator(".fitting").count(), 3);
});

test("a fast backstop's lowest speed is the same on the screen and on its sheet", async () => {
  // FXMS 86-25DX is printed with 440 rpm, and trusted from 1.6 times that.
  const page = await site.open(NO_OUTPUT_COUPLING);
  await page.locator('[data-position="fast-backstop"] .facts', { hasText: /Lowest speed704\srpm/ }).first().waitFor();
  await page.getByRole("link", { name: "Sheet" }).click();
  const check = page.locator('[data-position="fast-backstop"] [data-checks] tr', { hasText: "Lift-off speed" });
  assert.match(await check.innerText(), /prints 440\srpm.*1,760\srpm\s+≥\s704\srpm\s+60\s%/s);
});

test("a request prints a grouped number once", async () => {
  const page = await site.open(`${MARLAND}&view=questionnaire&pick=vulkan-261`);
  await page.locator('[name="load_torque_nm"]').fill("40,000");
  await page.locator(".paper", { hasText: "40,000" }).waitFor({ state: "attached" });
  const printed = (await print(page, "A4")).map(({ text }) => text).join("");
  assert.match(printed, /40,000N·m(?!=)/);
  assert.doesNotMatch(printed, /40000/);
});

test("a card has the catalogue's facts, and a QR code that opens its part in its duty", async () => {
  const page = await site.open(`${MARLAND}&view=card&pick=marland-abc&tag=CV-12&target_price=999&sheet.checker=Review`);
  await page.locator(".fitting", { hasText: /ABC-1027.*CV-12.*0\.25 mm\/m.*level gauge/s }).waitFor();
  const picture = (await page.locator(".qr").screenshot()).toString("base64");
  const { data, width, height } = await page.evaluate(async (picture) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
    await image.decode();
    const [width, height] = [image.width * 3, image.height * 3];
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0, width, height);
    return { data: context.getImageData(0, 0, width, height).data, width, height };
  }, picture);
  const address = jsQR(data, width, height).data;
  assert.doesNotMatch(address, /999&|price|Review/);
  const scanned = await site.open(address);
  await eventually(async () => assert.equal(await scanned.locator('[name="shaft_mm"]').inputValue(), "160"));
  await scanned.locator('[data-part="ABC-1027"]').first().waitFor();

  await go(page, `${MARLAND}&view=card&part=ABC-900`);
  await page.locator(".fitting .verdicts", { hasText: "DOES NOT FIT" }).waitFor();
});
