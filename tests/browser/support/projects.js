import { readFileSync } from "node:fs";
import { openAnswer } from "./answers.js";

export const KEY = "shaftwise.projects";
export const FIXTURE = readFileSync(new URL("../../fixtures/projects-v1.json", import.meta.url), "utf8");
export const FIXTURE_2 = readFileSync(new URL("../../fixtures/projects-v2.json", import.meta.url), "utf8");

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
export const follow = (scope, name) => scope.getByRole("link", { name, exact: true }).first().click();
export const go = (page, route) => page.evaluate((route) => (location.hash = route), route);
export const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
export const stored = async (page) => JSON.parse(await storedText(page)).projects;
export const tags = (page) => page.locator('.selection [name="tag"]').evaluateAll((all) => all.map(({ value }) => value));
export const names = (page) => page.locator(".project h2").allInnerTexts();

/** Opens `route` in a profile whose storage holds `text`. */
export function openWith(site, text, route = "#/projects", options = {}) {
  const origins = [{ origin: site.server.origin, localStorage: [{ name: KEY, value: text }] }];
  return site.open(route, { storageState: { cookies: [], origins }, ...options });
}

/** Saves the answer in `scope`, which is Marland's unless given. */
export async function save(page, fields, scope) {
  scope ??= await openAnswer(page, "marland-abc");
  await press(scope, "Save to project");
  for (const [name, value] of Object.entries(fields)) await scope.locator(`.saver [name="${name}"]`).fill(value);
  await press(scope, "Save");
  await scope.getByText("Selections added: 1.").waitFor();
}

/** The name and the text of the file that a button downloads. */
export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

export function importFile(page, text) {
  return page.getByLabel("Import").setInputFiles({ name: "plant.json", mimeType: "application/json", buffer: Buffer.from(text) });
}
