import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/lib/files.js";
import { lastEvent, openHost } from "./support/host.js";
import { DUTY, PART, ROUTE, showsPick } from "./support/marland.js";
import { appStarted, chooseLanguage, eventually, laterModulesCame, useSite } from "./support/site.js";

const site = useSite();
const marland = (page) => page.locator('[data-series="marland-abc"]').first();
const shows = (page, words) => eventually(async () => assert.match(await marland(page).innerText(), words));
const packsFetched = () => site.server.requests.flatMap((path) => path.match(/^assets\/words-(.+)-\w+\.json$/)?.[1] ?? []);
const forgetRequests = () => (site.server.requests.length = 0);

/** Keeps the requests that match a pattern waiting until the function that it gives is called. */
async function hold(target, pattern) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await target.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

test("a visitor downloads the words of one language, beside the wasm and not after it", async () => {
  const context = await site.newContext({ locale: "es-CL" });
  const release = await hold(context, "**/app-*.wasm");
  forgetRequests();
  const page = await context.newPage();
  await page.goto(site.url + ROUTE, { waitUntil: "commit" });
  await page.getByText("Cargando los catálogos").waitFor();
  await eventually(() => assert.deepEqual(packsFetched(), ["es"]));
  release();
  await shows(page, /Antirretornos ABC/);
  await laterModulesCame(page);
  const files = site.server.requests.filter((path) => !path.endsWith("range.json"));
  const downloaded = files.map((path) => readFileSync(join(DIST, path), "utf8")).join("");
  // The last is a table's text. The English ones must not be in the manual, which every visitor gets.
  assert.deepEqual(
    ["Factor de servicio", "Breakdown over rated torque", "Fator de serviço", "Paper machine main drive"].map((words) => downloaded.includes(words)),
    [true, false, false, false],
  );
});

test("numbers follow the link's region, then the browser's", async () => {
  for (const [locale, lang, torque, tag] of [
    ["es-CL", "", /29\.952/, "es-CL"],
    ["es-PE", "&lang=es", /29,952/, "es-PE"],
    ["es-CL", "&lang=es-PE", /29,952/, "es-PE"],
    ["es-419", "", /29\s952/, "es"],
    ["en-US", "&lang=es", /29\s952/, "es"],
  ]) {
    const page = await site.open(ROUTE + lang, { locale });
    await shows(page, torque);
    assert.equal(await page.locator("html").getAttribute("lang"), tag);
    await page.close();
  }
});

test("without a region, both readings of 1.750 and of 1,750 are offered", async () => {
  const page = await site.open(ROUTE, { locale: "es-419" });
  const speed = page.locator('[name="speed_rpm"]');
  await speed.fill("1.750");
  await page.getByRole("button", { name: /Quiso decir 1,75\srpm/ }).waitFor();
  await speed.fill("1,750");
  await page.getByText(/Se leyó como 1,75\srpm, pero quizá quiso decir 1750\srpm/).first().waitFor();
});

test("switching fetches the language once, keeps the value typed, and lasts", async () => {
  forgetRequests();
  const page = await site.open(ROUTE, { locale: "es-PE" });
  await page.locator('[name="power_kw"]').fill("1,100");
  await chooseLanguage(page, "pt-BR");
  await page.getByText("Potência do motor", { exact: true }).waitFor();
  assert.equal(await page.locator('[name="power_kw"]').inputValue(), "1100");
  await chooseLanguage(page, "es");
  await page.waitForURL(/lang=es-PE/);
  await chooseLanguage(page, "pt-BR");
  await page.waitForURL(/lang=pt-BR/);
  assert.deepEqual(packsFetched(), ["es", "pt-BR"]);

  forgetRequests();
  const next = await site.open("#/backstop", { context: page.context() });
  await next.getByText("Potência do motor", { exact: true }).waitFor();
  assert.ok(!packsFetched().includes("es"));
});

test("a language that arrives late does not undo a later choice", async () => {
  const page = await site.open(ROUTE);
  const release = await hold(page, "**/words-es-*");
  await chooseLanguage(page, "es");
  await chooseLanguage(page, "pt-BR");
  await page.waitForURL(/lang=pt-BR/);
  const arrived = page.waitForEvent("requestfinished", (request) => request.url().includes("words-es-"));
  release();
  await arrived;
  await page.locator('[name="power_kw"]').fill("151");
  await page.waitForURL(/power_kw=151/);
  assert.match(page.url(), /lang=pt-BR/);
});

test("a language that cannot be downloaded is said to be missing, and can be tried again", async () => {
  const page = await site.open(ROUTE, { expectedErrors: /words-es/ });
  await page.route("**/words-es-*", (route) => route.abort());
  await chooseLanguage(page, "es");
  await page.getByText("Español could not be downloaded").waitFor();
  await shows(page, /ABC backstops/);
  await page.unroute("**/words-es-*");
  await page.getByRole("button", { name: "Try again" }).click();
  await shows(page, /Antirretornos ABC/);
  assert.equal(await page.getByText(/could not be downloaded|No se pudo descargar/).count(), 0);
});

test("a first visit whose words do not come is told so in its language", async () => {
  const context = await site.newContext({ locale: "es-CL" });
  await context.route("**/words-*", (route) => route.fulfill({ contentType: "text/html", body: "<h1>Sign in</h1>" }));
  const page = await context.newPage();
  await page.goto(site.url);
  assert.match(await page.getByRole("alert").innerText(), /No se pudo descargar/);
});

test("a search finds the words of the other languages", async () => {
  const page = await site.open("#/coupling", { locale: "es-CL" });
  for (const query of ["moinho de bolas", "ball mill"]) {
    await page.getByRole("searchbox", { name: "Buscar: Aplicación" }).fill(query);
    await page.getByRole("button", { name: /^Molino de bolas/ }).waitFor();
  }
});

test("offline, a language that was never shown is there", async () => {
  const page = await site.open(ROUTE, { serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await page.reload();
  await appStarted(page);
  await chooseLanguage(page, "es");
  await shows(page, /Antirretornos ABC/);
});

test("the other screens are in Spanish", async () => {
  const page = await site.open("", { locale: "es-CL" });
  for (const [route, words] of [
    [`${ROUTE}&view=sheet`, "Memoria de cálculo"],
    [`${ROUTE}&view=questionnaire&pick=marland-abc`, "Datos para el pedido"],
    ["#/slewing", "Casos de carga"],
    ["#/drive-train", "Antirretorno de baja"],
    ["#/catalog", "Coronas de giro Kaydon"],
    ["#/projects", "Aún no hay nada"],
    ["#/lists", "Probar un ejemplo"],
  ]) {
    await page.goto(site.url + route);
    await page.getByText(words).filter({ visible: true }).first().waitFor();
  }
  await page.getByRole("button", { name: "Probar un ejemplo" }).click();
  await page.getByText("Subdimensionada").filter({ visible: true }).first().waitFor();
});

test("the element speaks its lang in the visitor's region, and follows a change", async (t) => {
  const element = `<shaftwise-selector id="one" lang="es" duty='${JSON.stringify(DUTY)}'></shaftwise-selector>`;
  forgetRequests();
  const page = await openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${element}`, locale: "es-PE" });
  await showsPick(page, PART);
  await shows(page, /Antirretornos ABC[^]*29,952/);
  assert.match(JSON.stringify(await lastEvent(page, "shaftwise-result", "one")), /Factor de servicio/);
  assert.deepEqual(packsFetched(), ["es"]);
  await page.locator("#one").evaluate((it) => it.setAttribute("lang", "es-CL"));
  await shows(page, /29\.952/);
  await page.locator("#one").evaluate((it) => it.setAttribute("lang", "de"));
  await shows(page, /ABC backstops/);
});

test("the API has English and Portuguese at once, and Spanish when init names it", async () => {
  const api = await import(pathToFileURL(join(DIST, "api/shaftwise.js")));
  const said = (locale) => JSON.stringify(api.select(DUTY, { locale }));
  const refused = (code) => (error) => error.problems[0].code === code;
  await api.init();
  assert.match(said("en"), /Service factor/);
  assert.match(said("pt-BR"), /Fator de serviço/);
  assert.throws(() => said("es"), refused("language-not-loaded"));
  await assert.rejects(api.init({ locales: ["tlh"] }), refused("not-one-of"));
  await assert.rejects(api.init({ locales: "es" }), refused("wrong-type"));
  await api.init({ locales: ["es-CL", "en"] });
  assert.match(said("es-PE"), /29,952\sN·m, para un límite/);
  assert.equal(api.parseQuantity("1.750", "speed", "es-CL"), 1750);
  assert.throws(() => api.parseQuantity("1.750", "speed", "es"), refused("ambiguous-number"));
});

test("another site loads the API's Spanish", async (t) => {
  const page = await openHost(t, site, { body: "" });
  const outcome = await page.evaluate(
    async ([address, duty]) => {
      const api = await import(address);
      await api.init({ locales: ["es"] });
      return JSON.stringify(api.select(duty, { locale: "es" }));
    },
    [`${site.url}api/shaftwise.js`, DUTY],
  );
  assert.match(outcome, /Factor de servicio/);
});

test("the list module writes a Spanish template with the region's separator, and reads it back", async () => {
  const lists = await import(pathToFileURL(join(DIST, "api/lists.js")));
  await lists.init({ locales: ["es"] });
  for (const [locale, headings] of [["es-CL", /^Tag;Máquina accionada;/], ["es-PE", /^Tag,Máquina accionada,/]]) {
    const template = lists.listTemplate("backstop", "csv", { locale });
    assert.match(new TextDecoder().decode(template), headings);
    assert.equal(lists.selectList(template, { locale }).rows[0].picks["marland-abc"], PART);
  }
});
