// Redraws the PNG icons from web/icons/icon.svg. Needs pngquant.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/browsers.js";
import { ROOT } from "./lib/files.js";

const folder = join(ROOT, "web/icons");
const icon = readFileSync(join(folder, "icon.svg"), "utf8");
const kinds = [
  { name: "icon", style: "margin: 0", sizes: [32, 192, 512] },
  // A launcher may crop a maskable icon to a circle 80 % as wide, so the colour fills the square and the mark shrinks.
  { name: "maskable", style: "margin: 8%; background: #0b6bcb", sizes: [192, 512] },
];

const browser = await launchChromium();
for (const { name, style, sizes } of kinds) {
  for (const size of sizes) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(`<body style="${style}">${icon}`);
    await page.screenshot({ path: join(folder, `${name}-${size}.png`), omitBackground: true });
  }
}
await browser.close();
// The tab's icon is part of index.html, where every byte counts.
execFileSync("pngquant", ["16", "--nofs", "--strip", "--force", "--ext", ".png", join(folder, "icon-32.png")]);
