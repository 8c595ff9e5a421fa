import assert from "node:assert/strict";
import axe from "axe-core";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
// Also a 640 px window at 200 % zoom.
const NARROW = { width: 320, height: 640 };

/**
 * Checks the screen with axe and for sideways scroll: as it is, which is light on a desktop, then dark at 320 px.
 * `translate` turns it to Portuguese in between, whose words are the longer.
 */
export async function audit(page, translate) {
  // Evaluated, since the page's policy would refuse a script element.
  await page.evaluate(axe.source);
  const wide = await faults(page);
  await translate();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(NARROW);
  assert.deepEqual({ wide, narrow: await faults(page) }, { wide: [], narrow: [] });
}

function faults(page) {
  return page.evaluate(async (runOnly) => {
    // Charts follow a new width in the next frame, and colours fade.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    // One that follows the scroll never finishes.
    const timed = document.getAnimations().filter(({ timeline }) => timeline === document.timeline);
    await Promise.allSettled(timed.map(({ finished }) => finished));
    // Preloading styles, which none of these rules reads, would copy a shadow root's into an element that the policy refuses.
    const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"], preload: { assets: ["media"] } });
    const found = violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
    const overflow = document.documentElement.scrollWidth - document.documentElement.clientWidth;
    return overflow > 0 ? [...found, `the page scrolls ${overflow} px sideways`] : found;
  }, WCAG_22_AA);
}
