import assert from "node:assert/strict";
import { test } from "node:test";
import { labelOffset } from "./support/chart.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const CRANE = "#/slewing?service_factor=1.25&gear=external&load_cases.0.axial_kn=120&load_cases.0.radial_kn=8"
  + "&load_cases.0.moment_knm=140&load_cases.0.speed_rpm=2&load_cases.0.gear_torque_knm=10";

const field = (page, name) => page.locator(`[name="${name}"]`);
const pick = (page, series, part) => page.locator(`[data-series="${series}"][data-part="${part}"]`).waitFor();

/** Opens the builder, and gives it one weight at 5 m. */
async function weigh(page, weight) {
  await page.locator('[data-tool="load-builder"] summary').first().click();
  await field(page, "weights.0.weight_kn").fill(weight);
  await field(page, "weights.0.radius_m").fill("5");
}

test("a link gives the pick, a chart that owns to its derived line, and the ring's drawing", async () => {
  const page = await site.open(CRANE);
  await pick(page, "kaydon-mt", "MTE-470");
  assert.match(await page.locator("figure.chart").first().innerText(), /not Kaydon's curves/);
  await eventually(async () => {
    const painted = await page.locator("figure.chart canvas").first().evaluate((canvas) =>
      canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length);
    assert.ok(painted > 5000);
  });
  // The bore, and 18 and 24 holes.
  const outlines = await page.locator(".figures .drawing .hole").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  assert.deepEqual(outlines.filter((path) => path.includes("a")).map((path) => path.match(/M/g).length), [1, 18, 24]);
});

test("the load builder leads from Rothe Erde's crane to a pick, and can be undone", async () => {
  const page = await site.open(CRANE);
  const builder = page.locator('[data-tool="load-builder"]');
  await builder.locator("summary").first().click();
  for (const [row, [weight, radius]] of [[220, 23], [75, 11], [450, -0.75], [900, -3]].entries()) {
    if (row > 0) await builder.locator('[data-add="weights"]').click();
    await field(page, `weights.${row}.weight_kn`).fill(String(weight));
    await field(page, `weights.${row}.radius_m`).fill(String(radius));
  }
  await field(page, "weights.0.payload").check();
  await field(page, "test_percent").fill("25");
  await builder.getByRole("button", { name: /Did you mean 125\s%/ }).click();
  await field(page, "speed_rpm").fill("2");
  await field(page, "side_forces.0.force_kn").fill("27");
  await field(page, "side_forces.0.height_m").fill("6.5");
  await builder.locator("svg text", { hasText: /900.kN at −3.m/ }).waitFor();
  await builder.getByRole("button", { name: "Use these cases" }).click();

  // The test case governs: 1.25 × (4,112.5 + 2.24 × 1,700 / 4.4) = 6,225 kN·m, against this ring's 6,713.
  await pick(page, "kaydon-xt", "16313001");
  assert.equal(await field(page, "load_cases.2.axial_kn").inputValue(), "1645");
  assert.equal(await field(page, "load_cases.2.moment_knm").inputValue(), "3023");
  await eventually(() => assert.match(page.url(), /load_cases\.3\.moment_knm=4112\.5/));

  await builder.getByRole("button", { name: "Restore the earlier cases" }).click();
  await pick(page, "kaydon-mt", "MTE-470");
});

test("answers are marked while the builder holds weights that the duty does not", async () => {
  const page = await site.open(CRANE);
  const builder = page.locator('[data-tool="load-builder"]');
  const warning = page.locator(".answers .notice", { hasText: "not for your weights" });
  const isMarked = (marked) => eventually(async () => {
    assert.equal(await warning.count(), Number(marked));
    assert.equal(/not in use yet/.test(await page.locator(".pinned").textContent()), marked);
  });
  await builder.locator("summary").first().click();
  await field(page, "weights.0.weight_kn").waitFor();
  await isMarked(false);
  await field(page, "weights.0.radius_m").fill("5");
  for (const weight of ["2 t", "9 t"]) {
    await field(page, "weights.0.weight_kn").fill(weight);
    await isMarked(true);
    await builder.locator("summary").first().click();
    await warning.getByRole("button", { name: "See the cases" }).click();
    await page.locator(":focus", { hasText: "Use these cases" }).press("Enter");
    await isMarked(false);
  }
  await field(page, "weights.0.weight_kn").fill("heavy");
  await isMarked(true);
  await warning.getByRole("button", { name: "Keep the stated cases" }).click();
  await isMarked(false);
});

test("the warning on unused weights outlasts a reload, and heads the sheet", async () => {
  const page = await site.open(CRANE);
  const warning = page.locator(".notice", { hasText: "not for your weights" });
  await weigh(page, "9 t");
  await warning.waitFor();
  await page.reload();
  await warning.waitFor();
  await page.getByRole("link", { name: "Sheet", exact: true }).first().click();
  await page.locator('[data-view="sheet"]').locator(warning).waitFor();
  await page.locator(".paper .closing", { hasText: "were not applied" }).waitFor();
  await page.goBack();
  await warning.getByRole("button", { name: "Keep the stated cases" }).click();
  await page.reload();
  await pick(page, "kaydon-mt", "MTE-470");
  assert.equal(await warning.count(), 0);
});

test("a sheet lists the weights only while they give its cases", async () => {
  const page = await site.open(CRANE);
  await weigh(page, "9 t");
  await page.getByRole("button", { name: "Use these cases" }).click();
  const openSheet = () => page.getByRole("link", { name: "Sheet", exact: true }).first().click();
  await openSheet();
  await page.locator(".paper [data-weights]", { hasText: "9 t" }).waitFor();
  await page.goBack();
  await field(page, "load_cases.0.moment_knm").fill("12");
  await openSheet();
  await page.locator(".paper").waitFor();
  assert.equal(await page.locator("[data-weights]").count(), 0);
});

test("the weights travel in the link, and one changed there is not taken for the duty's", async () => {
  const author = await site.open(CRANE);
  await weigh(author, "90");
  await author.getByRole("button", { name: "Use these cases" }).click();
  await eventually(() => assert.match(author.url(), /builder\.weights\.0\.weight_kn=90&/));
  const link = new URL(author.url()).hash;

  await (await site.open(`${link}&view=sheet`)).locator(".paper [data-weights]", { hasText: /90.kN/ }).waitFor();
  await field(author, "load_cases.0.speed_rpm").fill("3");
  await eventually(() => assert.match(author.url(), /load_cases\.0\.speed_rpm=3&.*builder\./));
  await author.evaluate((hash) => (location.hash = hash), CRANE);
  await eventually(async () => assert.equal(await field(author, "weights.0.weight_kn").inputValue(), ""));

  const edited = await site.open(link.replace("weight_kn=90", "weight_kn=120"));
  await edited.locator(".answers .notice", { hasText: "not for your weights" }).getByRole("button", { name: "See the cases" }).click();
  assert.equal(await field(edited, "weights.0.weight_kn").inputValue(), "120");
});

test("the builder warns before it drops a stated gear torque", async () => {
  const page = await site.open("#/slewing?load_cases.0.axial_kn=90&load_cases.0.moment_knm=90&load_cases.0.gear_torque_knm=7");
  const builder = page.locator('[data-tool="load-builder"]');
  await builder.locator("summary").first().click();
  await builder.locator(".notice[data-tone=consult]", { hasText: "Gear torque" }).waitFor();
  await field(page, "weights.0.weight_kn").fill("30");
  await field(page, "weights.0.radius_m").fill("5");
  await builder.locator(".notice[data-tone=consult]", { hasText: "Gear torque" }).waitFor();
  await field(page, "gear_torque_knm").fill("7");
  await builder.locator(".notice[data-tone=consult]").waitFor({ state: "detached" });
});

test("bad input is blamed on its cell, and no answer stays on show", async () => {
  const page = await site.open(`${CRANE}&load_cases.0.time_percent=70`);
  await page.locator('[data-add="load_cases"]').click();
  await field(page, "load_cases.1.axial_kn").fill("50");
  await field(page, "load_cases.1.moment_knm").fill("20");
  const share = field(page, "load_cases.1.time_percent");
  await share.fill("40");
  await page.locator(`[id="${await share.getAttribute("aria-describedby")}"]`, { hasText: "110" }).waitFor();
  assert.equal(await share.getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator("[data-part]").count(), 0);
  await share.fill("30");
  await pick(page, "kaydon-mt", "MTE-470");
});

test("the wear check says keep, inspect more often, then replace", async () => {
  const page = await site.open(CRANE);
  const wear = page.locator('[data-tool="wear-check"]');
  await wear.locator("summary").click();
  await wear.getByRole("button", { name: "Use MTE-470" }).click();
  for (const position of [0, 90, 180, 270]) {
    await field(page, `first_${position}_mm`).fill("0.2");
    await field(page, `latest_${position}_mm`).fill("0.4");
  }
  // Its balls allow 0.045 in, or 1.143 mm.
  for (const [reading, advice] of [["1", "Keep in service"], ["1.1", "Inspect more often"], ["1.4", "Replace the ring"]]) {
    await field(page, "latest_90_mm").fill(reading);
    await wear.locator(".notice", { hasText: advice }).waitFor();
  }
});

test("a worn ring is called so above its verdict, aloud, and on its sheet", async () => {
  const page = await site.open(`${CRANE}&part=MTE-415`);
  await page.locator("[data-judged]").getByRole("button", { name: "Wear check" }).click();
  await page.getByRole("button", { name: "Use MTE-415" }).click();
  const spoken = await page.locator('[data-tool="wear-check"] p.spoken').elementHandle();
  // 1.4 mm more, where its balls allow 1.143.
  await field(page, "first_0_mm").fill("0.2");
  await field(page, "latest_0_mm").fill("1.6");
  await page.locator("[data-worn]", { hasText: "MTE-415: Replace the ring." }).waitFor();
  assert.equal(await spoken.textContent(), "Replace the ring.");
  assert.match(await page.locator(".pinned").textContent(), /Replace the ring/);
  await page.getByRole("link", { name: "Sheet" }).click();
  await page.locator(".closing [data-worn]").waitFor();
  assert.match(await page.locator("[data-wear]").innerText(), /Latest at 0°\s+1\.6\smm/);
});

test("the wear check takes the duty's Dw, as the card does", async () => {
  const page = await site.open(`${CRANE}&element_diameter_mm=25.4&part=MTE-705`);
  await page.locator("[data-judged]").getByRole("button", { name: "Wear check" }).click();
  await page.getByRole("button", { name: "Use MTE-705" }).click();
  // 1.25 mm more, where balls of 1 in allow 1.143.
  await field(page, "first_0_mm").fill("0.3");
  await field(page, "latest_0_mm").fill("1.55");
  await page.locator('[data-tool="wear-check"] .notice', { hasText: /Replace the ring.*stated in the duty/s }).waitFor();
});

test("opposed pinions free the smaller ring of their reaction", async () => {
  const page = await site.open(`${CRANE}&pinions=2`);
  await pick(page, "kaydon-mt", "MTE-470");
  await field(page, "pinions_opposed").check();
  await pick(page, "kaydon-mt", "MTE-415");
});

test("the question about a fast ring's rotation can be answered either way", async () => {
  const page = await site.open(`${CRANE.replace("speed_rpm=2", "speed_rpm=20")}&pinions=1`);
  const question = page.getByText("Does the ring turn continuously?").first();
  await question.waitFor();
  await field(page, "rotation").selectOption("intermittent");
  await question.waitFor({ state: "detached" });
  await field(page, "rotation").selectOption("continuous");
  await page.locator('[data-series="kaydon-mt"][data-status="consult"]').waitFor();
});

test("a removed load case can be brought back until something else is typed", async () => {
  const page = await site.open("#/slewing");
  await page.getByRole("button", { name: "Use this example" }).click();
  const [moment, undo] = [field(page, "load_cases.0.moment_knm"), page.getByRole("status").getByRole("button", { name: "Undo" })];
  const first = await moment.inputValue();
  await page.getByRole("button", { name: "Remove: Case 1" }).click();
  await undo.click();
  await undo.waitFor({ state: "detached" });
  assert.equal(await moment.inputValue(), first);
  await page.getByRole("button", { name: "Remove: Case 1" }).click();
  await moment.fill("77");
  await undo.waitFor({ state: "detached" });
});

test("the app still works after leaving with the wear check open", async () => {
  const page = await site.open(CRANE);
  await page.locator('[data-tool="wear-check"] summary').click();
  await page.getByRole("button", { name: "Use MTE-470" }).waitFor();
  await page.getByRole("link", { name: "Freewheel" }).click();
  await page.locator('[data-kind="freewheel"] [data-part]').first().waitFor();
});

test("on a phone, the pick's name stands under its falling line and not across it", async () => {
  const { down } = await labelOffset(site, "#/slewing", "MTE-415", { viewport: PHONE });
  assert.ok(down > 8 && down < 16, `${down} px below the line's end`);
});

test("a lower gear torque or a blanked test load marks the answers, and the mark stays with that machine", async () => {
  const page = await site.open(CRANE);
  const [warning, use] = [page.locator("[data-unused-weights]"), page.getByRole("button", { name: "Use these cases" })];
  await weigh(page, "30");
  await field(page, "weights.0.payload").check();
  await field(page, "test_percent").fill("125");
  await field(page, "gear_torque_knm").fill("20");
  for (const [name, typed] of [["gear_torque_knm", "5"], ["test_percent", ""]]) {
    await use.click();
    await warning.waitFor({ state: "detached" });
    await field(page, name).fill(typed);
    await warning.waitFor();
  }
  await page.evaluate((hash) => (location.hash = hash), CRANE);
  await warning.waitFor({ state: "detached" });
  await page.goBack();
  await warning.waitFor();
});

test("on a phone the wear check stands with the form, above the answers", async () => {
  const page = await site.open(CRANE, { viewport: PHONE });
  const [wear, answers] = await Promise.all(['[data-tool="wear-check"]', ".answers"].map((selector) => page.locator(selector).boundingBox()));
  assert.ok(wear.y < answers.y && wear.y < 2 * PHONE.height, `it starts at ${wear.y}`);
});
