// Finds the programs the browser tests drive.
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** @typedef {{ setting: string, names: string[], debianPackage: string, platform?: string }} Program */

export const PROGRAMS = {
  chromium: {
    setting: "SHAFTWISE_CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
    debianPackage: "chromium",
  },
  firefox: {
    setting: "SHAFTWISE_FIREFOX",
    names: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
    debianPackage: "firefox-esr",
  },
  pdftotext: { setting: "SHAFTWISE_PDFTOTEXT", names: ["pdftotext"], debianPackage: "poppler-utils" },
  webkit: { setting: "SHAFTWISE_WEBKIT", names: ["WebKitWebDriver"], debianPackage: "webkit2gtk-driver", platform: "linux" },
  xvfb: { setting: "SHAFTWISE_XVFB", names: ["Xvfb"], debianPackage: "xvfb", platform: "linux" },
};

/** @param {Program} program */
export function findProgram({ setting, names }) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
  return process.env[setting] || candidates.find((path) => existsSync(path));
}

/** @param {Program} program */
export function requireProgram(program) {
  const path = findProgram(program);
  if (!path) throw new Error(`${program.names[0]} is not on PATH. Run "make browsers" or set ${program.setting}.`);
  return path;
}
