import assert from "node:assert/strict";
import { test } from "node:test";
import { LOWER_POWER, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const powerInAddress = (page) => page.evaluate(() => new URLSearchParams(location.hash.split("?")[1]).get("power_kw"));

/** Types 120 kW, and keeps the last key down. */
async function holdLastDigit() {
  const page = await site.open(ROUTE);
  await powerField(page).fill(LOWER_POWER.slice(0, -1));
  await page.keyboard.down(LOWER_POWER.at(-1));
  return page;
}

test("a value put in without a key is in the address at once", async () => {
  const page = await site.open(ROUTE);
  await powerField(page).fill(LOWER_POWER);
  assert.equal(await powerInAddress(page), LOWER_POWER);
});

test("a key updates the answer as it goes down, and the address as it comes up", async () => {
  const page = await site.open(ROUTE);
  await powerField(page).fill("12");
  await page.evaluate(() => (window.setTimeout = () => 0));
  await page.keyboard.down("0");
  await showsPick(page, SMALLER_PART);
  assert.equal(await powerInAddress(page), "12");
  await page.keyboard.up("0");
  assert.equal(await powerInAddress(page), LOWER_POWER);
  await page.reload();
  await showsPick(page, SMALLER_PART);
});

test("the next key, which may be a reload, meets the new address", async () => {
  const page = await holdLastDigit();
  await page.keyboard.down("Control");
  assert.equal(await powerInAddress(page), LOWER_POWER);
});

test("the address catches up when the window loses the focus", async () => {
  const page = await holdLastDigit();
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  assert.equal(await powerInAddress(page), LOWER_POWER);
});

test("the address catches up when a release is never reported", async () => {
  const page = await holdLastDigit();
  await eventually(async () => assert.equal(await powerInAddress(page), LOWER_POWER));
  await powerField(page).fill("90");
  assert.equal(await powerInAddress(page), "90");
});

test("an address that the browser refuses is tried until it is taken, and a reload meanwhile loses nothing", async () => {
  const page = await site.open(ROUTE);
  const refuse = (times) => page.evaluate((times) => {
    history.replaceState = function (...given) {
      if (times-- > 0) throw new DOMException("Too many calls", "SecurityError");
      History.prototype.replaceState.apply(this, given);
    };
  }, times);
  await refuse(3);
  await powerField(page).fill("90");
  await eventually(async () => assert.equal(await powerInAddress(page), "90"));
  await refuse(1000);
  await powerField(page).fill(LOWER_POWER);
  await page.reload();
  await showsPick(page, SMALLER_PART);
});
