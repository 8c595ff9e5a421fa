// One draft for each machine: the example, open questions, and what Back, a reload and a link keep.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const field = (page, name) => page.locator(`[name="${name}"]`);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const DUTY = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";

const typed = (page) => page.locator(".duty form").locator("input[type=text], select[name]").evaluateAll((all) =>
  Object.fromEntries(all.filter((it) => it.value && !it.closest("details:not([open])")).map(({ name, value }) => [name, value])));

test("the example stands as placeholders, also after a reload, and the first edit ends all of it", async () => {
  const page = await site.open("#/backstop");
  await page.locator("[data-example]").waitFor();
  await page.reload();
  await page.locator("[data-example]").waitFor();
  assert.deepEqual([await typed(page), await field(page, "shaft_mm").getAttribute("placeholder")], [{}, "160"]);
  await field(page, "power_kw").fill("185");
  await page.locator("[data-example]").waitFor({ state: "detached" });
  assert.match(page.url(), /#\/backstop\?power_kw=185&lang=en&units=metric$/);
  assert.equal(await page.locator("[data-part]").count(), 0);
  await page.reload();
  await eventually(async () => assert.deepEqual(await typed(page), { power_kw: "185" }));
});

test("using the example makes all its values the user's", async () => {
  const page = await site.open("#/backstop");
  await press(page, "Use this example");
  await field(page, "power_kw").fill("185");
  const duty = { machine: "belt-conveyor", power_kw: "185", speed_rpm: "55", shaft_mm: "160", stall_torque_percent: "200", incline_deg: "12" };
  assert.deepEqual(await typed(page), duty);
});

test("the example's sheet says that it is one, and so does a position of the example's train", async () => {
  await (await site.open("#/backstop?view=sheet")).locator(".paper", { hasText: "This is a worked example" }).waitFor();
  const page = await site.open("#/drive-train");
  await page.getByRole("link", { name: "Open in its calculator" }).first().click();
  await page.locator('[data-kind="backstop"] [data-example]').waitFor();
  assert.deepEqual(await typed(page), {});
});

test("no weight of the builder's example joins the user's, and none of the user's outlasts Clear", async () => {
  const page = await site.open("#/slewing");
  await page.getByText("Build the cases from weights").click();
  await field(page, "weights.0.weight_kn").fill("80");
  await field(page, "weights.0.radius_m").fill("5");
  await press(page, "Use these cases");
  assert.equal(await field(page, "load_cases.0.moment_knm").inputValue(), "400");
  await press(page, "Clear");
  assert.equal(await field(page, "weights.0.weight_kn").inputValue(), "");
  assert.match(page.url(), /#\/slewing\?lang=en&units=metric$/);
});

test("a doubtful weight is asked about, and again on saving", async () => {
  const page = await site.open("#/slewing?service_factor=1.25");
  await page.getByText("Build the cases from weights").click();
  await field(page, "weights.0.weight_kn").fill("1.500");
  await field(page, "weights.0.radius_m").fill("5");
  await press(page, "Use these cases");
  await page.locator("[data-doubt]", { hasText: /Weight 1.*1500/ }).waitFor();
  await page.getByRole("button", { name: "Save to project" }).first().click();
  await page.locator(".saver form", { hasText: "you may mean" }).waitFor();
});

test("a link that shares values with the example is not taken for it", async () => {
  const page = await site.open("#/backstop");
  await page.locator("[data-example]").waitFor();
  await page.evaluate((hash) => (location.hash = hash), DUTY);
  await eventually(async () => assert.equal(await field(page, "power_kw").inputValue(), "150"));
  assert.equal(await page.locator("[data-example]").count(), 0);
});

test("an open question outlasts a reload and travels in the link, in any language, until it is answered", async () => {
  for (const [lang, name, text] of [["en", "power_kw", "1.500"], ["pt-BR", "speed_rpm", "5.625"]]) {
    const page = await site.open(`${DUTY}&lang=${lang}`);
    const question = page.locator("[data-doubt]");
    await field(page, name).fill(text);
    await question.waitFor();
    await page.reload();
    await question.waitFor();
    assert.equal(await field(page, name).inputValue(), text);
    await (await site.open(page.url().replace(/&lang=.*/, "&lang=pt-BR&units=us"))).locator("[data-doubt]").waitFor();
    await question.getByRole("button").first().click();
    await question.waitFor({ state: "detached" });
    await page.reload();
    await field(page, name).waitFor();
    assert.equal(await question.count(), 0);
  }
});

test("Back from a part's page, and from its replacements, keeps what was typed there", async () => {
  const page = await site.open(DUTY);
  await page.evaluate(() => (location.hash += "&part=ABC-900"));
  await page.locator("[data-judged]").waitFor();
  await field(page, "power_kw").fill("100");
  await page.locator('a[href*="view=replace"]').first().click();
  await page.locator("[data-replacement]").first().waitFor();
  await field(page, "speed_rpm").fill("60");
  await page.goBack();
  await page.locator("[data-judged]").waitFor();
  await page.goBack();
  await page.locator("[data-judged]").waitFor({ state: "detached" });
  const { power_kw, speed_rpm } = await typed(page);
  assert.deepEqual([power_kw, speed_rpm], ["100", "60"]);
});

test("opening a train's position leaves a way back to the duty that was typed in its calculator", async () => {
  const page = await site.open(DUTY);
  await field(page, "power_kw").fill("333");
  await page.getByRole("link", { name: "Drive train", exact: true }).click();
  await press(page, "Use this example");
  await page.getByRole("link", { name: "Open in its calculator" }).first().click();
  await page.locator('[data-kind="backstop"]').waitFor();
  assert.equal(await field(page, "power_kw").inputValue(), "75");
  await page.locator(".earlier").getByRole("link", { name: /333\skW/ }).click();
  await eventually(async () => assert.equal(await field(page, "power_kw").inputValue(), "333"));
});

test("a request's answers are shown with their machine, and pass to no other", async () => {
  const page = await site.open(`${DUTY}&reference=PO-17`);
  await page.locator(".kept", { hasText: "PO-17" }).waitFor();
  await page.evaluate((hash) => (location.hash = hash), DUTY);
  await page.locator(".kept").waitFor({ state: "detached" });
  await page.goBack();
  await press(page, "Remove these");
  await eventually(() => assert.doesNotMatch(page.url(), /PO-17/));
});

test("a number that may be a thousand times larger holds back the pinned verdict", async () => {
  const page = await site.open(DUTY, { viewport: PHONE });
  await field(page, "power_kw").fill("1.250");
  await page.locator(".pinned", { hasText: "Confirm: Motor power" }).waitFor();
  await page.locator("[data-doubt] button", { hasText: "1250" }).click();
  await page.locator("[data-doubt]").waitFor({ state: "detached" });
  assert.equal(await field(page, "power_kw").inputValue(), "1250");
});

test("the tab that is open already leaves the duty in the address", async () => {
  const page = await site.open(DUTY);
  await field(page, "power_kw").fill("400");
  const follow = (name) => page.locator("header").getByRole("link", { name, exact: true }).click();
  const hasDuty = () => eventually(async () => assert.match(await page.evaluate(() => location.hash), /^#\/backstop\?.*power_kw=400/));
  await follow("Backstop");
  await hasDuty();
  await follow("Shaftwise");
  await page.locator(".start").waitFor();
  await follow("Backstop");
  await hasDuty();
});

test("clearing drops the last machine's tag and saved selection, and undoing brings them back", async () => {
  const page = await site.open(`${DUTY}&tag=CV-01&saved=a.b&project=Mill&site_notes=Dusty`);
  await page.locator(".kept").waitFor();
  await press(page, "Clear");
  await eventually(() => assert.match(page.url(), /#\/backstop\?project=Mill&lang=en&units=metric$/));
  await press(page, "Undo");
  await eventually(() => assert.match(page.url(), /power_kw=150.*tag=CV-01.*saved=a\.b/));
});
