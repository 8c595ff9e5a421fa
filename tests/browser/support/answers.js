/** The result of a series, opened if it is a line under the leading card. */
export async function openAnswer(page, series) {
  const answer = page.locator(`[data-series="${series}"]`);
  if (await answer.evaluate((it) => it.matches("details:not([open])"))) await answer.locator("> summary").click();
  return answer;
}
