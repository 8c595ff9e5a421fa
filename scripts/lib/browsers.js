// Starts the installed browsers, headless.
import { PROGRAMS, requireProgram } from "./programs.js";

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: requireProgram(PROGRAMS.chromium), args: ["--disable-gpu", "--disable-quic"] });
}

/** Playwright drives only its own patched Firefox, so this one is Puppeteer's. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: requireProgram(PROGRAMS.firefox), timeout: 120_000 });
}
