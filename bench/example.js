/**
 * Makes the example's values the user's, if the page shows it: typing would otherwise end it, and leave nothing to select.
 * @param {import("playwright-core").Page} page
 */
export async function useExample(page) {
  for (const button of await page.locator("[data-example] button").all()) await button.click();
}
