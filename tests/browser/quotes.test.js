import assert from "node:assert/strict";
import { test } from "node:test";
import { temporaryFolder } from "./support/folders.js";
import { lastEvent, openHost } from "./support/host.js";
import { DUTY, PART, powerField, showsPick } from "./support/marland.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const duty = JSON.stringify(DUTY);
const element = (more) => `<shaftwise-selector id="a" kind="backstop" series="marland-abc" duty='${duty}' ${more}></shaftwise-selector>`;
const embed = (t, html, options) => openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${html}`, ...options });
const ask = (scope) => scope.getByRole("button", { name: "Request a quote" }).first().click();

async function introduce(scope) {
  await scope.getByLabel("Your name").fill("Buyer & Co");
  await scope.getByLabel("Your e-mail or phone").fill("buyer@example.com");
}

test("the builder's snippet, unchanged on another origin, gets a request to the shop in both forms", async (t) => {
  const shop = await site.serve({ root: temporaryFolder(t, { "index.html": '<!doctype html><title>Form</title><link rel="icon" href="data:,">' }) });
  const builder = await site.open(`#/embed?series=marland-abc&duty=${encodeURIComponent(duty)}`);
  await builder.locator(".snippet").getByText('quote="copy"').waitFor();
  await builder.getByLabel("Your WhatsApp").fill("(11) 90000-0000");
  await builder.getByText("country code").waitFor();
  assert.equal(await builder.locator(".snippet").count(), 0);
  await builder.getByLabel("Your WhatsApp").fill("+55 11 90000-0000");
  await builder.getByLabel("Your e-mail", { exact: true }).fill("sales@example.com");
  await builder.getByLabel("Your site's form").fill(`${shop.url}?form=7`);

  for (const form of ["", "iframe"]) {
    await builder.locator("#form").selectOption(form);
    const host = await openHost(t, site, { body: await builder.locator(".snippet").getByText(form ? "frame.html" : "quote-url").textContent() });
    const scope = form ? host.frameLocator("iframe") : host;
    await ask(scope);
    const toForm = scope.getByRole("link", { name: "Continue to the form" });
    await toForm.click();
    await scope.getByText("Type your name.").waitFor();
    assert.equal(host.context().pages().length, 1);

    await introduce(scope);
    const [opened] = await Promise.all([host.context().waitForEvent("page"), toForm.click()]);
    await opened.waitForURL(/message=/);
    const { message, ...rest } = Object.fromEntries(new URL(opened.url()).searchParams);
    assert.deepEqual(rest, { form: "7", name: "Buyer & Co", reply: "buyer@example.com", series: "marland-abc", part: PART });
    assert.match(message, /ABC-1027: passes[^]*Not checked[^]*150 kW[^]*Buyer & Co/);

    // These two lead off this machine, so they are read and not followed.
    const linkOf = async (name) => new URL(await scope.getByRole("link", { name }).getAttribute("href"));
    const [mail, chat] = [await linkOf("Send by e-mail"), await linkOf("Send by WhatsApp")];
    assert.deepEqual([mail.protocol, mail.pathname, mail.searchParams.get("body").replaceAll("\r", "")], ["mailto:", "sales@example.com", message]);
    assert.deepEqual([chat.origin + chat.pathname, chat.searchParams.get("text")], ["https://wa.me/5511900000000", message]);

    await opened.goto(message.match(/http\S+/)[0]);
    await opened.locator(`[data-judged="${PART}"]`).waitFor();
    assert.equal(await powerField(opened).inputValue(), "150");
  }
});

test("the button only fires its event, asks the visitor, or is gone, as the page says", async (t) => {
  const page = await embed(t, element(`part="${PART}"`));
  const [selector, dialog] = [page.locator("#a"), page.getByRole("dialog")];
  const set = (name, value) => selector.evaluate((host, [name, value]) => host.setAttribute(name, value), [name, value]);
  await ask(page);
  assert.equal((await lastEvent(page, "shaftwise-quote", "a")).series, "marland-abc");
  assert.equal(await dialog.count(), 0);

  await set("quote-url", "ftp://example.com/");
  await selector.evaluate((host) => host.addEventListener("shaftwise-quote", (event) => event.preventDefault(), { once: true }));
  await ask(page);
  assert.equal(await dialog.count(), 0);
  await ask(page);
  await introduce(page);
  assert.equal(await dialog.getByRole("link").count(), 0);
  // 9550 × 200 / 55 × 1.15 = 39,936 N·m, above its 37,710.
  await powerField(page).fill("200");
  await dialog.getByText(/DOES NOT FIT[^]*39,936[^]*200 kW[^]*buyer@example.com/).waitFor();
  await page.getByLabel("Your name").press("Escape");
  await page.locator("button:focus", { hasText: "Request a quote" }).waitFor();

  await set("quote", "off");
  await page.getByRole("button", { name: "Request a quote" }).waitFor({ state: "hidden" });
});

test("an element for one part fills a flex row, has a readable button, and asks only what its vendor needs", async (t) => {
  const css = "main { display: flex } #a { --shaftwise-accent: #7a3410 }";
  const page = await embed(t, `<main><p>A backstop</p><div>${element(`part="${PART}"`)}</div></main>`, { css, colorScheme: "dark" });
  const button = page.getByRole("button", { name: "Request a quote" });
  await button.waitFor();
  assert.ok((await page.locator("#a").boundingBox()).width >= 860);
  const ink = () => button.evaluate((it) => getComputedStyle(it).color);
  assert.match(await ink(), / 1 1 1\)/);
  await page.locator("#a").evaluate((host) => host.style.setProperty("--shaftwise-accent", "gold"));
  assert.match(await ink(), / 0 0 0\)/);

  const vulkans = page.locator('[name="arm_type"], [name="efficiency"], [name="min_speed_rpm"]');
  assert.equal(await vulkans.count(), 0);
  assert.deepEqual(await page.locator(".field", { hasText: "Vulkan" }).allTextContents(), []);
  await page.locator("#a").evaluate((host, duty) => host.setAttribute("duty", JSON.stringify({ ...duty, efficiency: 0.9 })), DUTY);
  await page.locator('[name="efficiency"]').waitFor();
  await page.locator("#a").evaluate((host) => host.removeAttribute("part"));
  await eventually(async () => assert.equal(await vulkans.count(), 3));
});

test("an iframe with no language takes its host's, and the builder warns of a faint accent", async (t) => {
  const builder = await site.open("#/embed?series=marland-abc&form=iframe&accent=%237a3410");
  const warning = builder.getByText("hard to read in the dark theme");
  await warning.waitFor();
  await builder.locator("#theme").selectOption("light");
  await warning.waitFor({ state: "detached" });
  const host = await openHost(t, site, { body: `<div lang="es">${await builder.locator(".snippet").textContent()}</div>` });
  await showsPick(host.frameLocator("iframe"), PART);
  await host.frameLocator("iframe").getByRole("button", { name: "Pedir cotización" }).waitFor();
});
