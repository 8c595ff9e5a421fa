// A range with as many offers as one may hold.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../scripts/lib/files.js";

const OFFERS = 20_000;

/** Every built-in part has an offer. The rest are for own rings, so that the other calculators judge no more parts than without it. */
export async function fullRange() {
  /** @type {typeof import("../web/api/shaftwise.js")} */
  const api = await import(pathToFileURL(join(DIST, "api/shaftwise.js")).href);
  await api.init();
  const builtIn = api.catalog().flatMap(({ id, parts }) => parts.map(({ part }) => ({ series: id, part })));
  const rings = Array.from({ length: OFFERS - builtIn.length }, (_, index) => ({ part: `R-${index}`, moment_knm: 100 + index, thrust_kn: 900 + index }));
  const offers = [...builtIn, ...rings.map(({ part }) => ({ series: "rings", part }))].map((offer, index) => ({
    ...offer,
    code: String(100_000 + index),
    price: 100 + index,
    currency: "USD",
    lead_days: index % 30,
    url: `https://example.com/p/${index}`,
  }));
  return { format: "shaftwise-range", version: 1, series: [{ id: "rings", kind: "slewing", parts: rings }], offers };
}
