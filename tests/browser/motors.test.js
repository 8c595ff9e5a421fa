// A motor as people name it: in a message, by its poles and frame, or by its speed and a ratio.
import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./support/audit.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
const REQUEST = "100 cv 4 polos carcaça 250S/M, redutor 1:28";
const field = (page, name) => page.locator(`[name="${name}"]`);
const hasValue = (page, name, value) => eventually(async () => assert.equal(await field(page, name).inputValue(), value));

test("a customer's message opens the train filled in, whatever the page's language", async () => {
  for (const lang of ["pt-BR", "es", "en"]) {
    const page = await site.open(`#/?lang=${lang}`);
    await field(page, "message").fill(`${REQUEST}, 380 V`);
    await page.locator(".unread", { hasText: "380 V" }).waitFor();
    const understood = await page.locator(".understood b").allTextContents();
    assert.deepEqual(understood, ["100\u00a0cv", "4", "250S/M", "28"]);
    await page.keyboard.press("Enter");
    await hasValue(page, "motor_frame", "250S/M");
    await hasValue(page, "power_kw", "100");
    await field(page, "machine").selectOption("belt-conveyor");
    await field(page, "frequency_hz").fill("60");
    await field(page, "stall_unknown").check();
    // 97 % of 1,800 rpm, the frame's shaft, and the stall torque that is assumed.
    for (const [name, value] of [["motor_speed_rpm", /1.?746/], ["motor_shaft_mm", /65/], ["stall_torque_percent", /350/]]) {
      await page.locator(`#drive-train-${name}-help .reading`, { hasText: value }).waitFor({ state: "attached" });
    }
    await eventually(async () => assert.equal(await page.locator("[data-position] > .card[data-part]").count(), 4));
    await page.goBack();
    await hasValue(page, "message", `${REQUEST}, 380 V`);
  }
});

test("two powers or too long a text get a message at the box, and stay in it", async () => {
  const page = await site.open();
  for (const [typed, said] of [["75 kW or 90 kW", /“75 kW” and “90 kW”/], ["75 kW ".repeat(400), /2,000/]]) {
    await field(page, "message").fill(typed);
    await page.locator("#message-reading .error", { hasText: said }).waitFor();
    await hasValue(page, "message", typed);
    assert.equal(await page.getByRole("link", { name: "Open the drive train" }).count(), 0);
  }
  await field(page, "message").fill(`${REQUEST} FS 1,15`);
  await audit(page, () => chooseLanguage(page, "pt-BR"));
});

test("motor speed and ratio fill in a backstop's shaft speed, and outlast a reload", async () => {
  const page = await site.open("#/backstop?power_kw=150&stall_torque_percent=200");
  await page.getByText("Motor speed and ratio").click();
  await field(page, "motor_speed_rpm").fill("1760");
  await field(page, "ratio").fill("1:32");
  await hasValue(page, "speed_rpm", "55");
  await page.locator('[data-series="marland-abc"][data-part="ABC-1027"]').waitFor();
  await page.waitForURL(/motor\.ratio=32/);
  await page.reload();
  await hasValue(page, "ratio", "1:32");
  await field(page, "speed_rpm").fill("40");
  await page.getByRole("button", { name: "Use it" }).click();
  await hasValue(page, "speed_rpm", "55");
});
