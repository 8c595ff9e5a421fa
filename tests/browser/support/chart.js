/** Opens a route, and gives how far the pick's name is painted from the end of its line on the first chart. */
export async function labelOffset(site, route, part, options) {
  const context = await site.newContext(options);
  await context.addInitScript((part) => {
    const drawing = CanvasRenderingContext2D.prototype;
    const { lineTo, fillText } = drawing;
    let end;
    drawing.lineTo = function (x, y) {
      // The pick's is the only line this thick.
      if (this.lineWidth === 3) end = { x, y };
      lineTo.call(this, x, y);
    };
    drawing.fillText = function (words, x, y) {
      if (words === part) window.labelOffset ??= { right: x - end.x, down: y - end.y };
      fillText.call(this, words, x, y);
    };
  }, part);
  const page = await site.open(route, { context });
  return (await page.waitForFunction(() => window.labelOffset)).jsonValue();
}
