// What the shop does with the element's events.

const VERDICTS = {
  pass: "This backstop fits this duty.",
  consult: "Ask us before ordering this backstop for this duty.",
  fail: "This backstop does not fit this duty.",
};

const inWords = (fit) => [VERDICTS[fit.verdict], ...fit.conditions].join(" ");

document.addEventListener("shaftwise-result", ({ detail: { fit, example } }) => {
  document.getElementById("verdict").textContent = fit && !example ? inWords(fit) : "";
});

document.addEventListener("shaftwise-invalid", () => {
  document.getElementById("verdict").textContent = "";
});

document.addEventListener("shaftwise-quote", ({ detail: { part, duty, fit } }) => {
  const line = document.createElement("li");
  line.textContent = `${part} for ${duty.power_kw} kW at ${duty.speed_rpm} rpm. ${inWords(fit)}`;
  document.getElementById("basket").append(line);
});
