"use strict";
const { wires, places, lanes, descending, steps } = JSON.parse(document.getElementById("data").textContent);
const element = (id) => document.getElementById(id);
const svg = document.querySelector("#diagram svg");
const layers = svg.querySelectorAll(".layer");
const cells = [];
let input = [];
let position = 0;
let zoom = 1;

function buildTable() {
  const width = lanes || Math.min(16, wires);
  const heading = (row, text) => (row.appendChild(document.createElement("th")).textContent = text);
  const top = element("values").insertRow();
  heading(top, lanes ? "lane" : "wire");
  for (let lane = 0; lane < width; lane++) heading(top, lanes ? lane : "+" + lane);
  for (let first = 0; first < wires; first += width) {
    const row = element("values").insertRow();
    heading(row, lanes ? "v" + first / width : first);
    while (cells.length < Math.min(places, first + width)) cells.push(row.insertCell());
  }
}

function apply(step, values) {
  const result = values.slice();
  for (const [to, from] of step.move ?? []) result[to] = values[from];
  for (const [low, high] of step.compare ?? []) {
    if (descending ? values[low] < values[high] : values[low] > values[high]) {
      [result[low], result[high]] = [values[high], values[low]];
    }
  }
  return result;
}

function goTo(wanted) {
  position = Math.max(0, Math.min(steps.length, wanted));
  const step = steps[position - 1];
  const before = steps.slice(0, Math.max(0, position - 1)).reduce((values, s) => apply(s, values), input);
  const after = step ? apply(step, before) : input;
  const touched = new Set((step?.move ?? step?.compare ?? []).flat());
  cells.forEach((cell, i) => {
    cell.textContent = after[i] ?? "";
    cell.className = after[i] !== before[i] ? "changed" : touched.has(i) ? "touched" : "";
  });
  const sorted = after.slice(0, wires).every((value, i) => i === 0 || (descending ? after[i - 1] >= value : after[i - 1] <= value));
  element("position").textContent = `Step ${position} of ${steps.length}`
    + (step ? `, layer ${step.layer + 1}` : ": the input")
    + (step?.purpose ? `: ${step.purpose}` : "")
    + (position < steps.length ? "" : sorted ? " (sorted)" : " (not sorted)");
  element("description").textContent = step?.text.replaceAll("  ", "\n") ?? "";
  element("java").textContent = step?.java ?? "";
  element("slider").value = position;
  layers.forEach((layer, i) => layer.classList.toggle("current", i === step?.layer));
  if (step) reveal(layers[step.layer]);
}

function reveal(layer) {
  const box = layer.getBoundingClientRect();
  const frame = element("diagram").getBoundingClientRect();
  if (box.left < frame.left || box.right > frame.right) element("diagram").scrollLeft += box.left - frame.left - 80;
}

function nextLayer() {
  const end = steps.findIndex((step, i) => i > position && step.layer !== steps[position].layer);
  goTo(end < 0 ? steps.length : end);
}

function use(values) {
  input = values;
  element("input").value = values.join(" ");
  element("problem").textContent = "";
  goTo(0);
}

function shuffle() {
  const values = Array.from({ length: wires }, (_, i) => i);
  for (let i = wires - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [values[i], values[j]] = [values[j], values[i]];
  }
  use(values);
}

function submit(event) {
  event.preventDefault();
  const words = element("input").value.split(/[\s,;[\]()]+/).filter((word) => word !== "");
  const wrong = words.find((word) => Number.isNaN(Number(word)));
  if (wrong !== undefined) {
    element("problem").textContent = `"${wrong}" is not a number.`;
  } else if (words.length !== wires) {
    element("problem").textContent = `Expected ${wires} numbers, but got ${words.length}.`;
  } else {
    use(words.map(Number));
    element("next").focus();
  }
}

function setZoom(wanted) {
  zoom = Math.max(0.01, Math.min(8, wanted));
  svg.setAttribute("width", svg.viewBox.baseVal.width * zoom);
  svg.setAttribute("height", svg.viewBox.baseVal.height * zoom);
}

function fitted() {
  const { clientWidth, clientHeight } = element("diagram");
  return Math.min(clientWidth / svg.viewBox.baseVal.width, clientHeight / svg.viewBox.baseVal.height);
}

const commands = [
  ["first", ["Home"], () => goTo(0)],
  ["previous", ["ArrowLeft"], () => goTo(position - 1)],
  ["next", ["ArrowRight"], () => goTo(position + 1)],
  ["next-layer", ["l", "L"], nextLayer],
  ["last", ["End"], () => goTo(steps.length)],
  ["shuffle", ["s", "S"], shuffle],
  ["zoom-in", ["+", "="], () => setZoom(zoom * 1.25)],
  ["zoom-out", ["-"], () => setZoom(zoom / 1.25)],
  ["fit", ["f", "F"], () => setZoom(fitted())],
];
for (const [id, , action] of commands) element(id).addEventListener("click", action);
document.addEventListener("keydown", (event) => {
  const command = commands.find(([, keys]) => keys.includes(event.key));
  const scrolls = event.target.id === "diagram" && event.key.startsWith("Arrow");
  if (command && !scrolls && event.target.id !== "input" && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    command[2]();
  }
});
element("form").addEventListener("submit", submit);
element("slider").max = steps.length;
element("slider").addEventListener("input", (event) => goTo(Number(event.target.value)));
buildTable();
shuffle();
setZoom(Math.max(0.6, Math.min(2, fitted())));
