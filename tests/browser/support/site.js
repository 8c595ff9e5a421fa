// The fixture of every browser test:
//
//   const site = useSite();
//   test("…", async () => { const page = await site.open("#/backstop?power_kw=150", { locale: "pt-BR" }); … });
//
// Pages are closed after each test, which fails if one of them threw, logged an error, broke its content security
// policy or sent a request off this machine.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before } from "node:test";
import { launchChromium } from "../../../scripts/lib/browsers.js";
import { DIST } from "../../../scripts/lib/files.js";
import { serve } from "../../../scripts/lib/server.js";

export const PHONE = { width: 375, height: 740 };
export const DESKTOP = { width: 1280, height: 900 };
// Generous, because it only bounds how long a failing test takes.
export const PATIENCE_MS = Number(process.env.SHAFTWISE_PATIENCE_MS ?? 60_000);

/** Serves dist/ from a sub-path and starts Chromium, for the tests of one file. */
export function useSite() {
  const contexts = [];
  const servers = [];
  const faults = [];
  let started;
  const start = () =>
    (started ??= (async () => {
      site.server = await serve({ root: DIST, base: "/tools/shaftwise/" });
      site.url = site.server.url;
      site.browser = await launchChromium();
    })());

  const site = {
    /**
     * A fresh browser profile. Takes Playwright's context options, and `expectedErrors`, a pattern for errors that the
     * test provokes. Service workers are blocked unless `serviceWorkers` is "allow".
     */
    async newContext({ expectedErrors, ...options } = {}) {
      await start();
      const context = await site.browser.newContext({ viewport: DESKTOP, locale: "en-US", serviceWorkers: "block", ...options });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE_MS);
      const record = (fault) => expectedErrors?.test(fault) || faults.push(fault);
      context.on("weberror", (event) => record(event.error().stack || String(event.error())));
      context.on("console", (message) => message.type() === "error" && record(`${message.text()} ${message.location().url}`));
      context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && record(`Request to ${request.url()}`));
      await context.addInitScript(() => {
        addEventListener("securitypolicyviolation", (event) => console.error(`CSP: ${event.violatedDirective} ${event.blockedURI}`));
      });
      return context;
    },

    /** Opens a route or an address in a fresh profile, or in `context`, and waits for the app to start. */
    async open(route = "", { context, ...options } = {}) {
      const page = await (context ?? (await site.newContext(options))).newPage();
      await page.goto(new URL(route, site.url).href);
      await appStarted(page).catch((error) => assert.fail([error.message, ...faults].join("\n")));
      return page;
    },

    /** Another server, and so another origin, for the length of one test. */
    async serve(options) {
      const server = await serve(options);
      servers.push(server);
      return server;
    },
  };

  before(start);
  afterEach(async () => {
    const seen = faults.splice(0);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    await Promise.all(servers.splice(0).map((server) => server.stop()));
    faults.length = 0;
    assert.deepEqual(seen, [], `The page reported errors:\n${seen.join("\n")}`);
  });
  after(async () => {
    await site.browser?.close();
    await site.server?.stop();
  });
  return site;
}

/** Resolves once the app has replaced the static frame of index.html, and a calculator has its details. */
export async function appStarted(page) {
  await page.locator("#app > main.loading").waitFor({ state: "detached" });
  await page.locator(".answers [data-loading], main > [data-loading]").first().waitFor({ state: "detached" });
}

/** Resolves once the app has all the wasm that it fetches unasked. "networkidle" may come before it has begun. */
export async function laterModulesCame(page) {
  const expected = readdirSync(join(DIST, "assets")).filter((name) => /^(?!element-).*\.wasm$/.test(name));
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name.split("/").at(-1)));
  await eventually(async () => {
    const names = await fetched();
    assert.deepEqual(expected.filter((name) => !names.includes(name)), []);
  });
}

/** Retries a function of assertions until it passes, for state that no locator can wait on. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

/** Takes a language tag, such as "pt-BR". */
export const chooseLanguage = (page, tag) => page.locator('select[name="lang"]').selectOption(tag);
