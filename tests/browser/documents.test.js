import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const MARLAND = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";
const SHEET = `${MARLAND}&view=sheet&pick=marland-abc`;
const REQUEST = `${MARLAND}&view=questionnaire&pick=marland-abc`;
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const field = (page, name) => page.locator(`[name="${name}"]`);
const link = (scope, name) => scope.getByRole("link", { name });
const concerns = (page, part, tone) => page.locator(`.verdict[data-subject="${part}"][data-tone="${tone}"]`).waitFor();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const holds = (locator, ...parts) =>
  eventually(async () => {
    const text = (await locator.textContent()).replaceAll("\u00a0", " ");
    for (const part of parts) assert.ok(text.includes(part), `no "${part}" in: ${text}`);
  });

/** The draft's address, with its opening prevented: the test machine has no mail program. */
async function mailDraft(page) {
  const draft = link(page, "E-mail draft");
  await draft.evaluate((anchor) => anchor.addEventListener("click", (event) => event.preventDefault()));
  await draft.click();
  return new URL(await draft.getAttribute("href"));
}

test("a card leads to a whole sheet, whose link opens it again", async () => {
  const page = await site.open(MARLAND);
  await field(page, "shaft_mm").fill('6-1/4"');
  await link(page.locator('[data-series="marland-abc"]'), "Sheet").click();
  await concerns(page, "ABC-1027", "pass");
  await field(page, "project").fill("North pit");
  await field(page, "tag").fill("CV-12");
  await field(page, "author").fill("Maintenance");
  const paper = page.locator(".paper");
  await holds(page.locator(".title-block"), "North pit", "CV-12", "Maintenance", String(new Date().getFullYear()));
  await holds(paper, '6-1/4" = 158.75 mm', "9550 · 150 / 55", "29,952 N·m", "Margin", "P-8892", "Errata", "Shaftwise 0.", "Signature", "Vulkan 261");
  await paper.locator(".drawing svg").waitFor();
  const isPainted = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await eventually(async () => assert.ok(await paper.locator("canvas").first().evaluate(isPainted)));

  const reopened = await site.open(await paper.locator(".closing a").getAttribute("href"));
  await concerns(reopened, "ABC-1027", "pass");
  await holds(reopened.locator(".title-block"), "North pit", "CV-12");
  assert.ok(!reopened.url().includes("Maintenance"));

  await page.goBack();
  assert.equal(await field(page, "shaft_mm").inputValue(), '6-1/4"');
  await eventually(() => assert.match(page.url(), /tag=CV-12/));
});

test("a named part is judged whatever its verdict, and the chooser lets go of it", async () => {
  const page = await site.open(`${MARLAND}&view=sheet&part=abc900`);
  await concerns(page, "ABC-900", "fail");
  await holds(page.locator(".verdict"), "DOES NOT FIT", "26,850 N·m", "The pick of this series is ABC-1027");
  await field(page, "pick").selectOption("vulkan-261");
  await concerns(page, "261-7", "pass");
  await page.reload();
  await concerns(page, "261-7", "pass");
});

test("bad input and an unknown part leave no document", async () => {
  for (const view of ["sheet", "questionnaire"]) {
    const page = await site.open(`${MARLAND}&view=${view}&part=ABC-1`);
    await page.getByText("“ABC-1” is not a part").waitFor();
    assert.equal(await page.locator(".paper").count(), 0);
    await page.goto(site.url + `${MARLAND}&view=${view}`.replace("150", "lots"));
    await holds(page.locator("[data-problems]"), "“lots” is not a number");
    assert.equal(await page.locator(".paper, a[href^=mailto]").count(), 0);
    await field(page, "power_kw").fill("150");
    await page.locator(".paper").waitFor({ state: "attached" });
  }
});

test("a questionnaire's wrong answer can be corrected in the calculator, which otherwise hides it", async () => {
  const page = await site.open(`${MARLAND}&hours_per_day=25&lubricant=oil`);
  await field(page, "hours_per_day").fill("24");
  await page.locator('[data-part="ABC-1027"]').waitFor();
  assert.equal(await field(page, "hours_per_day").count(), 1);
  assert.equal(await field(page, "lubricant").count(), 0);
});

test("answers change the selection, stay in the link, and survive Back", async () => {
  const page = await site.open(MARLAND);
  await link(page.locator('[data-series="marland-abc"]'), "Request a quote").click();
  await concerns(page, "ABC-1027", "pass");
  // 9550 · 400 / 55 · 1.15 = 79,873 N·m. At the stall torque, 160 mm would need steel of 399 MPa; 220 mm needs 154.
  await field(page, "power_kw").fill("400");
  await concerns(page, "ABC-1250", "consult");
  await field(page, "shaft_mm").fill("220");
  await concerns(page, "ABC-1250", "pass");
  await field(page, "pick").selectOption("vulkan-261");
  await page.locator('[data-item="2.3"] [name=reverse_start]').check();
  await page.locator('.verdict[data-tone="consult"]').waitFor();
  await field(page, "hours_per_day").fill("16");
  await eventually(() => assert.match(page.url(), /reverse_start=true.*hours_per_day=16/));

  await page.goBack();
  await page.locator('[data-part="ABC-1250"][data-status="consult"]').waitFor();
  await page.goForward();
  assert.equal(await field(page, "hours_per_day").inputValue(), "16");
  // The same address, opened afresh, means what it says.
  await page.goto(site.url + MARLAND);
  await page.locator('[data-part="ABC-1027"][data-status="selected"]').waitFor();
});

test("the form stays with its vendor while the leading pick changes", async () => {
  const page = await site.open(`${MARLAND}&view=questionnaire&series=marland-abc+vulkan-255`.replace("150", "400").replace("160", "220"));
  await concerns(page, "ABC-1250", "pass");
  await field(page, "shaft_mm").fill("");
  await field(page, "power_kw").fill("1");
  await page.locator('[data-vendor="Marland"] .verdict[data-subject^="ABC-"]:not([data-subject="ABC-1250"])').waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.name), "power_kw");
});

test("a request is copied, drafted and printed", async () => {
  const page = await site.open(REQUEST, CLIPBOARD);
  await field(page, "remarks").fill("x&bcc=a@example.com\nCc: b@example.com");
  await page.getByRole("button", { name: "Copy as text" }).click();
  await page.getByText("Copied.").waitFor();
  const text = await clipboard(page);
  assert.match(text, /Marland ABC-1027[^]*Motor power: 150 kW[^]*Remarks: x&bcc=/);
  const draft = await mailDraft(page);
  assert.deepEqual([draft.pathname, ...draft.searchParams.keys()], ["", "subject", "body"]);
  assert.equal(draft.searchParams.get("body"), text.replaceAll("\n", "\r\n"));

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await page.getByRole("button", { name: "Print" }).click();
  assert.ok(await page.evaluate(() => window.printed));
  await page.emulateMedia({ media: "print" });
  await page.locator(".paper").getByText("150 kW").waitFor();
  assert.equal(await page.locator("input:visible, nav:visible, button:visible").count(), 0);
});

test("an over-long draft goes by the clipboard, or by hand where there is none", async () => {
  const long = `${REQUEST}&remarks=${"ç".repeat(500)}END`;
  const page = await site.open(long, CLIPBOARD);
  assert.ok((await mailDraft(page)).href.length < 2000);
  await page.getByText("Paste it into the message").waitFor();
  assert.match(await clipboard(page), /ç{500}END/);

  const context = await site.newContext();
  await context.addInitScript(() => delete Navigator.prototype.clipboard);
  const bare = await site.open(long, { context });
  await mailDraft(bare);
  await bare.locator("pre", { hasText: "çEND" }).waitFor();
});

test("contact details are remembered, shared between tabs, and in no link", async () => {
  const context = await site.newContext();
  const [page, other] = [await site.open(REQUEST, { context }), await site.open("#/slewing?view=questionnaire", { context })];
  await field(page, "company").fill("Quarry");
  await eventually(async () => assert.equal(await field(other, "company").inputValue(), "Quarry"));
  await field(other, "city").fill("Itabira");
  await page.reload();
  await holds(page.locator(".paper"), "Quarry", "Itabira");
  await link(page, "Sheet").click();
  await page.locator(".closing").waitFor();
  const addresses = await page.locator("a").evaluateAll((all) => all.map((anchor) => anchor.href));
  assert.doesNotMatch([page.url(), ...addresses].join(), /Quarry|Itabira/);
});

test("blocked storage and a newer version's details lose nothing", async () => {
  const blocked = () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } });
  const newer = () => location.protocol === "http:" && localStorage.setItem("shaftwise.contact", "2?firm=Kept");
  for (const setUp of [blocked, newer]) {
    const context = await site.newContext();
    await context.addInitScript(setUp);
    const page = await site.open(REQUEST, { context });
    await field(page, "company").fill("Quarry");
    await page.getByText("cannot be saved in this browser").waitFor();
    await link(page, "Sheet").click();
    await link(page, "Request a quote").click();
    await holds(page.locator(".paper.request"), "Quarry");
    if (setUp === newer) assert.equal(await page.evaluate(() => localStorage.getItem("shaftwise.contact")), "2?firm=Kept");
  }
});

for (const route of [`${MARLAND}&pick=vulkan-261`, `${MARLAND}&pick=marland-abc`, "#/freewheel?", "#/coupling?", "#/slewing?"]) {
  test(`markup stays text in every free field of ${route.replace(/\?.*&/, "?")}`, async () => {
    const page = await site.open(`${route}&view=questionnaire`);
    if (!route.includes("power_kw")) await page.getByRole("button", { name: "Use this example" }).click();
    const markup = (name) => `<img src=x data-injected>"'&amp;${name}`;
    // A frame is no free text: one that is not known is refused.
    const free = page.locator("form :is(textarea, input[type=text]):not(.quantity > *, [name=motor_frame])");
    const names = await free.evaluateAll((all) => all.map((control) => control.name));
    assert.ok(names.length >= 16);
    for (const name of names) await field(page, name).fill(markup(name));
    await holds(page.locator(".paper"), ...names.map(markup));
    await holds(page.locator("pre"), ...names.map(markup));
    assert.equal(await page.locator("[data-injected]").count(), 0);
    await link(page, "Sheet").click();
    await field(page, "author").fill(markup("author"));
    await holds(page.locator(".title-block"), ...["project", "tag", "author"].map(markup));
    assert.equal(await page.locator("[data-injected]").count(), 0);
  });
}

test("a drive train's sheet covers each position, and each has its request", async () => {
  const page = await site.open("#/drive-train?project=Port");
  const picks = await page.locator("[data-position] > .card[data-part]").evaluateAll((all) => all.map((card) => card.dataset.part));
  await link(page, "Sheet").click();
  await page.locator(".paper .train").waitFor();
  const covered = await page.locator(".position:has(.steps):has(table) .verdict").evaluateAll((all) => all.map((it) => it.dataset.subject));
  assert.equal(covered.length, 4);
  assert.deepEqual(covered.toSorted(), picks.toSorted());
  await link(page, "Request a quote").click();
  await link(page.locator('[data-position="motor-coupling"]'), "Request a quote").click();
  await page.locator(`[data-vendor="Rexnord"] [data-subject="${covered[0]}"]`).waitFor();
  assert.equal(await field(page, "project").inputValue(), "Port");
});

test("a part's conditions are repeated above the signatures", async () => {
  const page = await site.open(`${SHEET}&ambient_c=55`);
  await holds(page.locator(".closing"), "confirm the lubricant", "Not checked: Peak torque");
});

test("a drive train's conditions stand above its signatures and beside its requests", async () => {
  const page = await site.open("#/drive-train?view=sheet");
  const warning = "If one breaks the load runs back";
  await holds(page.locator(".closing .verdicts"), warning, "Not checked: ");
  await link(page, "Request a quote").click();
  await holds(page.locator('.panel[data-position="fast-backstop"]'), warning);
});

test("a sheet printed from a phone has a chart as wide as the page, and its name on every page", async () => {
  const page = await site.open(`${SHEET}&project=${encodeURIComponent('Pier "4" \\')}`, { viewport: { width: 375, height: 740 } });
  const printed = page.locator(".paper canvas.for-print");
  await eventually(async () => assert.equal(await printed.evaluate((canvas) => canvas.width), 2 * 686));
  await page.emulateMedia({ media: "print" });
  assert.deepEqual([await printed.isVisible(), await page.locator("canvas:visible").count()], [true, 1]);
  const footer = () => page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue("--page-footer"));
  assert.match(await footer(), /^"Pier \\"4\\" \\\\ · [\d-]+ · Marland ABC-1027"$/);
  await page.evaluate(() => (location.hash = "#/catalog"));
  await eventually(async () => assert.equal(await footer(), ""));
});

test("on paper a sheet is light and alone, and fits the width of A4 in both languages", async () => {
  for (const [route, locale] of [[SHEET, "en-US"], ["#/slewing?view=sheet", "pt-BR"], ["#/drive-train?view=sheet", "pt-BR"]]) {
    // 210 mm less the margins.
    const page = await site.open(route, { locale, colorScheme: "dark", viewport: { width: 687, height: 1000 } });
    await page.emulateMedia({ media: "print" });
    const seen = await page.locator(".paper").evaluate((paper) => ({
      background: getComputedStyle(paper).backgroundColor,
      tooWide: [paper, ...paper.querySelectorAll(".scroll")].filter((box) => box.scrollWidth > box.clientWidth).length,
    }));
    assert.deepEqual(seen, { background: "rgb(255, 255, 255)", tooWide: 0 });
    assert.equal(await page.locator("input:visible, nav:visible, button:visible").count(), 0);
  }
});

test("each request of a train keeps its own answers, in the train's link", async () => {
  const train = "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1780&ratio=32&stall_torque_percent=200";
  const page = await site.open(`${train}&quantity=3&view=questionnaire`);
  const open = (tab, position) => link(tab.locator(`[data-position="${position}"]`), "Request a quote").click();
  await open(page, "motor-coupling");
  assert.equal(await field(page, "order_quantity").inputValue(), "3");
  await field(page, "remarks").fill("Guarded");
  await page.goBack();
  await open(page, "output-coupling");
  assert.doesNotMatch(await field(page, "remarks").inputValue(), /Guarded/);
  await link(page, "Back to the calculator").click();
  await page.locator(".train").waitFor();

  const shared = await site.open(`${page.url()}&view=questionnaire`);
  await open(shared, "motor-coupling");
  assert.equal(await field(shared, "remarks").inputValue(), "Guarded");
});

test("a request says that its duty is an example's, or has a number in doubt", async () => {
  for (const [route, words] of [["#/backstop?view=questionnaire", "example"], [`${REQUEST}&power_kw.or=150000`, "150000"]]) {
    await holds((await site.open(route)).locator(".side pre"), words);
  }
});
