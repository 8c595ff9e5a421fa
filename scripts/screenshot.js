// screenshot.js OUT.png ROUTE [OUT.png ROUTE ...] [--phone] [--dark] [--full] [--print]: pictures of the site in dist/.
import { parseArgs } from "node:util";
import { launchChromium } from "./lib/browsers.js";
import { DIST } from "./lib/files.js";
import { serve } from "./lib/server.js";

const flag = /** @type {const} */ ({ type: "boolean" });
const { values, positionals } = parseArgs({ allowPositionals: true, options: { phone: flag, dark: flag, full: flag, print: flag } });
if (positionals.length === 0 || positionals.length % 2 !== 0) {
  console.error("Usage: node scripts/screenshot.js OUT.png '#/route' [OUT.png '#/route' ...] [--phone] [--dark] [--full] [--print]");
  process.exit(2);
}

const browser = await launchChromium();
const server = await serve({ root: DIST });
try {
  for (let index = 0; index < positionals.length; index += 2) {
    const [path, route] = positionals.slice(index);
    const page = await browser.newPage({
      viewport: values.phone ? { width: 375, height: 740 } : { width: 1280, height: 900 },
      deviceScaleFactor: values.phone ? 2 : 1,
      colorScheme: values.dark ? "dark" : "light",
      locale: "en-US",
      serviceWorkers: "block",
    });
    page.on("pageerror", (error) => console.error(`${route}: ${error.stack}`));
    page.on("console", (message) => message.type() === "error" && console.error(`${route}: ${message.text()}`));
    if (values.print) await page.emulateMedia({ media: "print" });
    await page.goto(server.url + route, { waitUntil: "networkidle" });
    await page.locator("#app > main.loading").waitFor({ state: "detached" });
    // Charts are drawn in the frame after layout.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.screenshot({ path, fullPage: values.full });
    await page.close();
    console.log(path);
  }
} finally {
  await browser.close();
  await server.stop();
}
