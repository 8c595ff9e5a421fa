import { temporaryFolder } from "./folders.js";

/**
 * Opens a distributor's page on an origin of its own. Its policy allows only Shaftwise's origin and wasm,
 * and its own stylesheet if it has one. Events that reach the document are collected in `window.fired`.
 */
export async function openHost(t, site, { body, css, prepare, ...options }) {
  const ours = site.server.origin;
  const policy = `default-src ${ours}; script-src ${ours} 'wasm-unsafe-eval'; style-src ${ours} ${css ? "'self'" : ""}`;
  const head = `<meta charset="utf-8"><title>Distributor</title>${css ? '<link rel="stylesheet" href="host.css">' : ""}`;
  const root = temporaryFolder(t, {
    "index.html": `<!doctype html><html lang="en"><head>${head}<link rel="icon" href="${site.url}icons/icon.svg"></head><body>${body}</body></html>`,
    "host.css": css ?? "",
  });
  const host = await site.serve({ root, headers: { "Content-Security-Policy": policy } });
  const context = await site.newContext(options);
  await context.addInitScript(() => {
    window.fired = [];
    for (const type of ["shaftwise-result", "shaftwise-invalid", "shaftwise-quote"]) {
      document.addEventListener(type, ({ target, detail }) => window.fired.push({ type, id: target.id, detail }));
    }
  });
  await prepare?.(context);
  const page = await context.newPage();
  await page.goto(host.url);
  return page;
}

/** The `detail` of the latest event of a type that the element with this id fired. */
export function lastEvent(page, type, id) {
  return page.evaluate(([type, id]) => window.fired.findLast((event) => event.type === type && event.id === id)?.detail, [type, id]);
}
