// What the Lists screen keeps: on the device, in a project, and on the way to a calculator.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/files.js";
import { follow, go, press, stored } from "./support/projects.js";
import { acceptUpdate, checkForUpdate, install, publish } from "./support/releases.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
// With no unit under "Power", a row has a pick only while that answer stands.
const BARE = "Tag,Machine,Power,Speed (rpm),Stall torque (%)";
const WHOLE = "Tag,Machine,Power (kW),Speed (rpm),Stall torque (%)";
const manyRows = (count) => Array.from({ length: count }, (_, index) => `TR-${index + 1},Belt conveyor,150,55,200`).join("\n");

const control = (page, name) => page.locator(`[name="${name}"]`);
const row = (page, tag) => page.locator("tbody tr").filter({ has: page.getByText(tag, { exact: true }) });
const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();

async function drop(page, name, text) {
  await page.locator(".lists").waitFor();
  await page.evaluate(([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, [name, text]);
}

async function openAnswered(page, count = 1) {
  await drop(page, "north.csv", `${BARE}\n${manyRows(count)}`);
  await control(page, "columnUnits.C").selectOption("kW");
  await shows(row(page, "TR-1"), "ABC-1027");
  await page.locator("[data-kept]").waitFor();
}

test("a list and its answers outlast a wrong file, a reload and an update, and are offered for the same headings", async (t) => {
  const { root, page } = await install(t, site);
  await go(page, "#/lists");
  await openAnswered(page);
  await drop(page, "manual.pdf", "%PDF-1.7\n\0\0");
  await page.getByRole("alert").waitFor();
  await shows(row(page, "TR-1"), "ABC-1027");
  await page.reload();
  await shows(row(page, "TR-1"), "ABC-1027");
  await publish(root, "second");
  await checkForUpdate(page);
  await acceptUpdate(page);
  await shows(row(page, "TR-1"), "ABC-1027");

  await drop(page, "south.csv", `${BARE}\nTR-9,Belt conveyor,120,55,200`);
  await shows(row(page, "TR-9"), "Cannot be read");
  await shows(page.locator(".notice"), "“north.csv” had the same headings");
  await press(page, "Use the same answers");
  await shows(row(page, "TR-9"), "ABC-900");

  await press(page, "Another list");
  await page.reload();
  await press(page, "Remove “south.csv” from this device");
  await press(page, "north.csv");
  await shows(row(page, "TR-1"), "ABC-1027");
  assert.deepEqual(await page.evaluate(() => JSON.parse(localStorage["shaftwise.lists"]).lists.map(({ name }) => name)), ["north.csv"]);
});

test("the first stored format opens, and its answers outlast the loss of the file", async () => {
  const value = readFileSync(join(ROOT, "tests/fixtures/kept-lists-v1.json"), "utf8");
  const origins = [{ origin: site.server.origin, localStorage: [{ name: "shaftwise.lists", value }] }];
  const page = await site.open("#/lists", { storageState: { cookies: [], origins } });
  await shows(page.getByRole("alert"), "“plant.csv” is no longer on this device");
  await drop(page, "plant.csv", "Tag,Machine,Power,Speed (rpm)\nTR-1,Belt conveyor,150,55");
  await press(page, "Use the same answers");
  await shows(row(page, "TR-1"), /165\.1\smm.*ABC-1027/s);
  await page.locator("summary", { hasText: "Values for rows" }).click();
  // The shaft was assumed as 6.5 in.
  await eventually(async () => assert.equal(await control(page, "assume.shaft_mm").inputValue(), "165.1"));
  await press(page, "US");
  await eventually(async () => assert.equal(await control(page, "assume.shaft_mm").inputValue(), "6.5"));
});

test("cancelling an export keeps the list, its answers and its filter, even where nothing can be stored", async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    Object.defineProperty(window, "indexedDB", { value: undefined });
    // The export then never ends, however quick the machine.
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (!message[0].task.Export) post.call(this, message);
    };
  });
  const page = await site.open("#/lists", { context });
  await drop(page, "north.csv", `${BARE}\n${manyRows(3)}`);
  await control(page, "columnUnits.C").selectOption("kW");
  await shows(page.locator(".notice"), "could not keep the list");
  await control(page, "search").fill("TR-2");
  await row(page, "TR-1").waitFor({ state: "detached" });
  await press(page, "Export XLSX");
  await Promise.all([page.workers()[0].waitForEvent("close"), press(page, "Cancel")]);
  await control(page, "series").selectOption("marland-abc");
  await shows(row(page, "TR-2"), "Pick: Marland ABC-1027");
  await eventually(async () => assert.equal(await page.locator(".long thead th").count(), 4));
  assert.equal(await row(page, "TR-1").count(), 0);
});

test("saving again matches by tag, and says what it will add and change", async () => {
  const page = await site.open("#/lists");
  const save = async (name, rows, preview) => {
    await drop(page, name, `${WHOLE}\n${rows}`);
    await page.getByRole("heading", { name }).waitFor();
    await control(page, "series").selectOption("marland-abc");
    await eventually(async () => assert.equal(await page.locator(".long thead th").count(), 4));
    await press(page, "Save to project");
    await shows(page.locator(".saver form"), preview);
    await press(page, "Save");
    await page.locator(".saver [role=status] a").waitFor();
    return (await stored(page)).map(({ selections }) => selections.map(({ tag, picks }) => `${tag} ${picks[0].part}`));
  };
  const first = await save("one.csv", manyRows(2), "To add: 2. To change: 0.");
  assert.deepEqual(await save("two.csv", manyRows(2), "To add: 0. To change: 0. Already saved: 2."), first);
  const revised = `${manyRows(3).replace("150", "120")}\nTR-4,Zorblat,150,55,200`;
  assert.deepEqual(await save("three.csv", revised, /To add: 1\. To change: 1\..*TR-1: from ABC-1027 to ABC-900/s), [["TR-1 ABC-900", "TR-2 ABC-1027", "TR-3 ABC-1027"]]);
  await page.getByText(/left out for an open question.*no\. 5\./).waitFor();
});

test("a row takes its quantity and its guessed name to the calculator and the sheet", async () => {
  const page = await site.open("#/lists");
  await drop(page, "north.csv", `${WHOLE},Quantity to order\nTR-1,Northern belt conveyor,150,55,200,3`);
  await follow(page, "TR-1");
  await shows(page.locator("[data-doubt]"), "“Northern belt conveyor” was taken as “Belt conveyor”");
  await press(page, "Save to project");
  assert.equal(await page.locator('.saver [name="quantity"]').inputValue(), "3");
  await page.locator('a[href*="view=sheet"]').first().click();
  await shows(page.locator(".paper"), "was taken as");
  await press(page, "The duty is right");
  await page.getByText("was taken as").first().waitFor({ state: "detached" });
});

test("on a phone the rows are cards that fit the screen, however far the list is scrolled", async () => {
  const page = await site.open("#/lists", { viewport: PHONE });
  await drop(page, "north.csv", `${WHOLE}\n${manyRows(300)}`);
  await shows(row(page, "TR-1"), "Pick: ");
  const { height } = await row(page, "TR-1").boundingBox();
  await page.locator(".long").evaluate((frame, top) => frame.scrollTo(0, top), 199 * height);
  const [card, frame] = [await row(page, "TR-200").boundingBox(), await page.locator(".long").boundingBox()];
  assert.ok(Math.abs(card.y - frame.y) < 2, "the gap stands for the cards above");
  assert.ok(await page.locator(".long").evaluate((it) => it.scrollWidth <= it.clientWidth && document.documentElement.scrollWidth <= innerWidth));
});
