import { getDocumentProxy } from "unpdf";

/** A PDF keeps no spaces or line breaks that could be relied on, so texts are compared without them. */
export const squeezed = (text) => text.normalize("NFKC").replace(/[\s\0]/g, "");

/** Prints the page on "A4" or "Letter". Gives each page's squeezed text, and its pieces with their size in points. */
export async function print(page, format) {
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ format })), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const pieces = items.map(({ str, transform: [a, b] }) => ({ text: squeezed(str), size: Math.hypot(a, b) })).filter(({ text }) => text);
    pages.push({ pieces, text: pieces.map(({ text }) => text).join("") });
  }
  await pdf.loadingTask.destroy();
  return pages;
}

/** In points, of the piece that `words` start in. */
export function sizeOf({ pieces, text }, words) {
  let at = text.indexOf(squeezed(words));
  return at < 0 ? NaN : pieces.find((piece) => (at -= piece.text.length) < 0).size;
}
