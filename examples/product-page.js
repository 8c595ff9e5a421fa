// What the shop does with the element's events.

const PRODUCT = "ABC-1027";
const VERDICTS = {
  pass: "This backstop fits this duty.",
  consult: "Ask us before ordering this backstop for this duty.",
  fail: "This backstop does not fit this duty.",
};

document.addEventListener("shaftwise-result", ({ detail }) => {
  const series = detail.outcome.series.find(({ id }) => id === "marland-abc");
  const verdict = series?.candidates.find(({ part }) => part === PRODUCT)?.verdict;
  // A doubt about the whole duty is on the series, even when the part passes its own checks.
  const overall = verdict === "pass" && series?.status === "consult" ? "consult" : verdict;
  document.getElementById("verdict").textContent = VERDICTS[overall] ?? "";
});

document.addEventListener("shaftwise-invalid", () => {
  document.getElementById("verdict").textContent = "";
});

document.addEventListener("shaftwise-quote", ({ detail: { part, duty } }) => {
  const line = document.createElement("li");
  line.textContent = `${part} for ${duty.power_kw} kW at ${duty.speed_rpm} rpm`;
  document.getElementById("basket").append(line);
});
