import assert from "node:assert/strict";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { openHost } from "./support/host.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const CONVEYOR = "machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";
const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';

const plain = (text) => text.replace(/\s+/g, " ").trim();
const says = (locator, pattern) => eventually(async () => assert.match(plain(await locator.innerText()), pattern));
const lists = (locator, texts) => eventually(async () => assert.deepEqual((await locator.allInnerTexts()).map(plain), texts));
const hashHas = (page, pattern) => eventually(() => assert.match(decodeURIComponent(new URL(page.url()).hash), pattern));
const search = (page) => page.locator("input[name=part]");

async function find(page, typed, name) {
  await search(page).fill(typed);
  await says(page.locator(".finder.parts li").first(), new RegExp(name));
  await search(page).press("Enter");
}

test("a part is found however it is typed, and has a page", async () => {
  const page = await site.open("#/backstop");
  for (const [typed, name] of [["abc 1027", "ABC-1027"], ["mte415", "MTE-415"], ["BCS 40", "BAS 40 DXG"], ['261 7"', "261-7"]]) {
    await page.locator("nav").getByRole("link", { name: "Catalogue" }).click();
    await page.getByRole("heading", { name: "Catalogue", exact: true }).waitFor();
    await find(page, typed, name);
    await page.locator(`.catalog[data-part="${name}"]`).waitFor();
  }
  await page.locator("figure.drawing svg").waitFor();
  await says(page.locator("main"), /Nominal torque Tkn 70,000 N·m.*ISO VG 220 EP.*Length of arm L \(long\) H 1,830 mm/);
  await page.getByRole("link", { name: "Check against a duty" }).click();
  await page.locator('[data-judged="261-7"]').waitFor();
});

test("markup in the search or in a link stays text", async () => {
  const page = await site.open("#/catalog");
  await search(page).fill(MARKUP);
  await says(page.locator(".finder [role=status]"), /No part is named like “<img src=x/);
  await hashHas(page, /q=<img/);
  await page.reload();
  assert.equal(await search(page).inputValue(), MARKUP);
  assert.equal(await page.locator("main img, main b").count(), 0);
  for (const key of ["series", "part", "view=replace&part", "view=compare&part"]) {
    const linked = await site.open(`#/catalog?${key}=${encodeURIComponent(MARKUP)}`, { context: page.context() });
    await says(linked.getByRole("alert"), /“<img src=x/);
    assert.equal(await linked.locator("main img, main b").count(), 0);
  }
});

test("a table sorts, keeps its order in the link, and changes units", async () => {
  const page = await site.open("#/catalog?series=vulkan-261");
  const first = page.locator("tbody tr").first();
  const bySpeed = page.locator('[data-column="inner_speed"] button');
  await says(first, /^261-2 .* 4,400/);
  await bySpeed.click();
  await says(first, /^261-18 /);
  await hashHas(page, /sort=inner_speed/);
  await page.reload();
  await says(first, /^261-18 /);
  await bySpeed.click();
  await says(first, /^261-2 /);
  assert.equal(await page.locator("[aria-sort=descending]").count(), 1);
  await page.getByRole("button", { name: "US", exact: true }).click();
  // 4,400 N·m.
  await says(first, / 3,245 /);
  await says(page.locator('[data-column="torque"]'), /lbf·ft/);
});

test("an erratum shows the printed value, the used one and the reason", async () => {
  const page = await site.open("#/catalog?series=vulkan-261");
  const cell = page.locator("tbody tr", { hasText: "261-3" }).locator("td:has(s)").first();
  await says(cell, /^11,000 110,000 ?erratum$/);
  await cell.getByRole("button").click();
  await says(page.locator(".explanation"), /printed as 110,000 N·m, taken as 11,000 N·m: One zero too many/);
});

test("every table opens from the index, with words in place of ids", async () => {
  const page = await site.open("#/catalog?lang=pt-BR");
  await page.locator(".shelves").waitFor();
  const addresses = await page.locator(".shelves a").evaluateAll((links) => links.map((link) => link.hash));
  assert.ok(addresses.length > 50 && addresses.includes("#/catalog?series=omega%2Fapplications"));
  for (const hash of addresses) {
    await page.evaluate((hash) => (location.hash = hash), hash);
    await page.locator(`[data-table="${decodeURIComponent(hash.split("=")[1])}"]`).waitFor();
    const cells = await page.locator("tbody th, tbody td").allTextContents();
    assert.ok(cells.length > 0, hash);
    assert.deepEqual(cells.filter((cell) => /^[a-z]/.test(cell)), [], hash);
  }
  await page.evaluate(() => (location.hash = "#/catalog?part=RK6-16N1Z"));
  await says(page.locator(".facts").first(), /^Engrenagem Interna /);
});

test("an installed part is judged from the calculator, with its largest power", async () => {
  const page = await site.open(`#/backstop?${CONVEYOR}`);
  await page.getByText("Check an installed part").click();
  await find(page, "abc 1027", "ABC-1027");
  const [card, limit] = [page.locator('[data-judged="ABC-1027"] article'), page.locator("[data-headroom]")];
  await says(limit, /^Largest power 188\.8 kW Set by/);
  for (const [power, verdict] of [["188.9", "fail"], ["188.8", "pass"]]) {
    await page.locator("[name=power_kw]").fill(power);
    await eventually(async () => assert.equal(await card.getAttribute("data-verdict"), verdict));
  }
  // 37,710 · 55 / 9550 / (1.5 · 300 / 250).
  await page.locator("[name=stall_torque_percent]").fill("300");
  await says(limit, /120\.6 kW Provisional/);
  await page.locator("[name=shaft_mm]").fill("200");
  await says(limit, /No power would make it pass\. Bore: 200 mm against a limit of 180 mm/);
  await page.getByRole("link", { name: "Find a replacement" }).click();
  await says(page.locator("main"), /Replace Marland ABC-1027.*The shaft, 200 mm, is larger/);
});

test("the embedded element gives the largest power, and no way into the catalogue", async (t) => {
  const duty = JSON.stringify({ power_kw: 150, speed_rpm: 55, stall_torque_percent: 200 });
  const element = `<shaftwise-selector kind="backstop" part="ABC-1027" duty='${duty}'></shaftwise-selector>`;
  const page = await openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${element}` });
  await says(page.locator("[data-headroom]"), /188\.8 kW/);
  assert.equal(await page.locator('a[href^="#"], [data-action="compare"], input[name=part]').count(), 0);
});

test("a ring takes a multiple of its loads", async () => {
  const page = await site.open("#/slewing?service_factor=1.25&load_cases.0.axial_kn=0&load_cases.0.moment_knm=10&part=rk6-16p1z");
  await says(page.locator("[data-headroom]"), /Largest load 2\.46 × as stated/);
});

test("replacements for a backstop are judged again once the duty is known", async () => {
  const page = await site.open("#/catalog?part=ABC-1027");
  await page.getByRole("link", { name: "Find a replacement" }).click();
  const offer = (name) => page.locator(`[data-replacement="${name}"]`);
  await says(page.locator(".answers .notice"), /own method.*State the duty/);
  await says(offer("ABC-1051"), /Matches.*Outer diameter C 375 mm 455 mm \+80 mm/);
  await says(offer("261-6"), /Falls short.*36,000 N·m, below the 37,710 N·m.*1,670 mm, matches the installed 1,675 mm/);
  assert.equal(await page.locator("[data-in-duty]").count(), 0);

  await page.locator("[name=machine]").selectOption("belt-conveyor");
  for (const [name, value] of [["power_kw", "150"], ["speed_rpm", "55"], ["shaft_mm", "160"]]) await page.locator(`[name=${name}]`).fill(value);
  await says(offer("257-2500"), /Matches In this duty Passes/);
  await says(offer("ABC-1051"), /In this duty Needs input/);
  await hashHas(page, /shaft_mm=160/);
  await page.reload();
  await says(offer("261-7"), /Does this duty In this duty Passes/);
  await says(offer("261-6"), /In this duty Fails Torque: 44,277 N·m/);

  await page.locator("[name=speed_rpm]").fill("0");
  await page.locator("[data-problems]").waitFor();
  assert.equal(await page.locator("[data-replacement]").count(), 0);
});

test("a match that fails the duty is not shown as a match, and nothing is said twice", async () => {
  // 68,972 N·m, against 65,710 for ABC-1051 and 88,570 for ABC-1250.
  const duty = "machine=belt-conveyor&power_kw=250&speed_rpm=45&shaft_mm=170&stall_torque_percent=220";
  const page = await site.open(`#/catalog?${duty}&view=replace&part=ABC-1027`);
  const offer = (name) => page.locator(`[data-replacement="${name}"]`);
  await says(offer("ABC-1051").locator('.head [data-tone="fail"]'), /^Fails the duty$/);
  await says(offer("ABC-1250"), /In this duty Passes.*170 rpm, below the 200 rpm/);
  assert.equal((await offer("210-4000").innerText()).match(/not a standard bore/g).length, 1);
  await page.getByRole("link", { name: "Select for this duty" }).click();
  await page.locator('[data-series="marland-abc"][data-part="ABC-1250"]').waitFor();
});

test("an installed part is judged on leaving its box, if only one part has that name", async () => {
  const page = await site.open(`#/backstop?${CONVEYOR}`);
  await page.getByText("Check an installed part").click();
  const leaveWith = async (typed) => {
    await page.locator("[name=part]").fill(typed);
    await page.locator("[name=power_kw]").click();
  };
  await leaveWith("abc10");
  await page.locator(".finder.parts a", { hasText: "ABC-1051" }).waitFor();
  assert.doesNotMatch(page.url(), /part=/);
  await leaveWith("abc900");
  await page.locator('[data-judged="ABC-900"] [data-verdict="fail"]').waitFor();
  assert.equal(await page.locator(":focus").getAttribute("name"), "power_kw");
});

test("a name that starts a longer one is judged on leaving, and the longer can still be chosen", async () => {
  const page = await site.open("#/freewheel?machine=fan&power_kw=15&speed_rpm=200&overrun_rpm=800");
  await page.getByText("Check an installed part").click();
  const [box, longer] = [page.locator("[name=part]"), page.locator(".finder.parts a", { hasText: "222-4000" })];
  const byKeyboard = () => longer.press("Enter");
  for (const [leave, part] of [[() => longer.click(), "222-4000"], [() => page.locator("[name=power_kw]").click(), "222-40"], [byKeyboard, "222-4000"]]) {
    await box.fill("222-40");
    await longer.waitFor();
    await leave();
    await longer.waitFor({ state: "detached" });
    await page.locator(`[data-judged="${part}"]`).waitFor();
  }
});

test("a match is not green while its method lacks an input that another has", async () => {
  const page = await site.open("#/catalog?view=replace&part=222-63&power_kw=50&speed_rpm=100&shaft_mm=45");
  await says(page.locator('[data-replacement="221-63"] .head [data-tone="unchecked"]'), /^Matches$/);
});

test("a comparison gives the conditions of a pass and the cause of a failure", async () => {
  const duty = "machine=fan&power_kw=15&speed_rpm=200&overrun_rpm=800&vertical_shaft=true";
  const page = await site.open(`#/catalog?${duty}&kind=freewheel&view=compare&part=222-63,222-40`);
  await says(page.locator('[data-line="reasons"]'), /222-63 .*special cover.*222-40 .*limit of 1,200 N·m/);
});

test("replacements for a ring say where the holes and the gear differ", async () => {
  const page = await site.open("#/catalog?view=replace&part=mte415");
  await says(page.locator('[data-replacement="MTE-415T"]'), /Consult.*The holes of its outer ring differ/);
  await page.evaluate(() => (location.hash = "#/catalog?view=replace&part=KH-125P"));
  await says(page.locator('[data-replacement="KH-125E"]'), /Its gear differs: “External”, not “No gear”/);
});

test("up to four parts are compared, from the cards and by name", async () => {
  const page = await site.open(`#/backstop?${CONVEYOR}`);
  const row = (key) => page.locator(`[data-line="${key}"] td`);
  await page.locator('[data-series="marland-abc"] [data-action="compare"]').click();
  await lists(row("torque"), ["37,710 N·m"]);
  await page.goBack();
  await (await openAnswer(page, "vulkan-261")).locator('[data-action="compare"]').click();
  await lists(row("max_speed"), ["200 rpm", "135 rpm"]);
  await find(page, "abc900", "ABC-900");
  await lists(row("verdict"), ["Passes", "Passes", "Fails"]);
  await find(page, "261 3", "261-3");
  await page.getByText("Up to four parts").waitFor();
  assert.equal(await search(page).count(), 0);

  const shared = await site.open(page.url());
  await says(shared.locator('[data-line="torque"]'), /37,710 N·m 70,000 N·m 26,850 N·m 11,000 N·m ?erratum/);
  await shared.getByRole("link", { name: "Remove 261-7" }).click();
  await lists(shared.locator('[data-line="verdict"] td'), ["Passes", "Fails", "Fails"]);
});

test("a size that is in two series can be compared with itself, and a fifth part is refused", async () => {
  const page = await site.open("#/catalog?view=compare&part=ES5-R-M,omega-extended:ES5-R-M,E5-M,E10-M,E20-M");
  await says(page.locator("thead"), /ES5-R-M.*ES5-R-M.*E5-M.*E10-M/);
  await says(page.locator('[data-line="series"]'), /Omega spacer.*Omega couplings with one or two/);
  await says(page.getByRole("alert"), /Up to four/);
  assert.equal(await page.locator("thead [data-part]").count(), 4);
});

test("on a through shaft, design 261 is compared in its open-ended form", async () => {
  const page = await site.open(`#/catalog?${CONVEYOR}&mounting=through-shaft&view=compare&kind=backstop&part=261-7,ABC-1027`);
  await says(page.locator('[data-line="series"] td').first(), /for a through shaft/);
  await says(page.locator('[data-line="length"] td').first(), /^230 mm$/);
});

const isInView = (locator) => locator.evaluate((element) => {
  const { left, bottom } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + 8, bottom - 4));
});

test("a near match is offered, and no part is judged until it is chosen", async () => {
  const page = await site.open(`#/backstop?${CONVEYOR}`);
  await page.getByText("Check an installed part").click();
  for (const [typed, offered] of [["ABC-125", "ABC-1250"], ["Vulkan backstop 261-7", "261-7"]]) {
    await search(page).fill(typed);
    await search(page).press("Enter");
    await page.locator(".finder.parts ul:focus", { hasText: offered }).waitFor();
    await page.locator("[name=power_kw]").click();
    assert.doesNotMatch(page.url(), /part=/);
  }
  await says(page.locator(".finder.parts [role=status]"), /These are the nearest/);
  await page.locator(".finder.parts a").click();
  await page.locator('[data-judged="261-7"]').waitFor();
});

test("on a phone, an erratum at the foot of a table opens in view", async () => {
  const page = await site.open("#/catalog?series=vulkan-261&sort=-torque", { viewport: PHONE });
  const mark = page.locator(".erratum button").last();
  await mark.evaluate((button) => button.scrollIntoView({ block: "end", inline: "center" }));
  await mark.click();
  await eventually(async () => assert.ok(await isInView(page.locator(".explanation .notes"))));
});

test("a comparison keeps its names in view", async () => {
  for (const viewport of [PHONE, { width: 1280, height: 600 }]) {
    const page = await site.open("#/catalog?view=compare&part=261-7,ABC-1027,255-2500", { viewport });
    await page.locator(".comparison tbody tr").last().evaluate((row) => row.scrollIntoView({ block: "end" }));
    assert.ok(await isInView(page.locator('th[data-part="261-7"]')));
  }
});

test("a comparison keeps its duty when a part's page adds to it, and the catalogue returns to it", async () => {
  const page = await site.open(`#/catalog?${CONVEYOR}&kind=backstop&view=compare&part=ABC-1027`);
  const catalogue = () => page.locator("nav").getByRole("link", { name: "Catalogue" }).click();
  const verdicts = page.locator('[data-line="verdict"] td');
  await catalogue();
  await page.locator(".shelves").waitFor();
  await find(page, "abc900", "ABC-900");
  await page.getByRole("button", { name: "Compare" }).click();
  await lists(verdicts, ["Passes", "Fails"]);
  await catalogue();
  await page.getByRole("link", { name: "Compare parts" }).click();
  await lists(verdicts, ["Passes", "Fails"]);
});
