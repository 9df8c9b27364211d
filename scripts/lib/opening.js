// Runs the built page, and prints its opening screen for index.html. Usage: node opening.js SITE
// What depends on its size is drawn at several, and the stylesheet shows the nearest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { escaped } from "./markup.js";
import { paintedShapes, resize, setStage, settled } from "./stage.js";

/** The zoom on a phone, a tablet, and laptops and screens of the usual shapes. */
const ZOOMS = [[338, 310], [385, 345], [560, 330], [760, 440], [901, 513], [1020, 590], [1100, 520], [1400, 690]];
const ROW_HEIGHT = 26;
const MOST_ROWS = 16;

const site = process.argv[2];
const all = (/** @type {string} */ selector) => [...document.querySelectorAll(selector)];

setStage({ zoom: { width: 901, height: 513 }, "code-bits": { width: 1400, height: 24 } });
const { start, takeFilesFrom } = await import(pathToFileURL(join(site, "loader.js")).href);
takeFilesFrom(async (/** @type {string} */ name) => new Uint8Array(readFileSync(join(site, name))));
const root = document.body.appendChild(document.createElement("div"));
const wasm = await start("", (/** @type {string} */ name) => name);
wasm.mountPage(root, "");
await settled();

let css = "";
/**
 * A class for what is shown only while its container's `side` is in a range.
 * @param {"width" | "height"} side
 * @param {number} from
 * @param {number} to
 */
function shownBetween(side, from, to) {
  const name = `${side}-${from}`;
  css += `@container (${side}<${from}px) or (${side}>=${to}px){.${name}{display:none}}`;
  return name;
}

const UNBOUNDED = 1e5;
const label = escaped(all("canvas")[0].getAttribute("aria-label") ?? "");
let pictures = "";
for (const [index, [width, height]] of ZOOMS.entries()) {
  await resize("zoom", { width, height });
  const [from, to] = [-1, 1].map((side) => (ZOOMS[index + side] ? (width + ZOOMS[index + side][0]) >> 1 : Math.max(0, side * UNBOUNDED)));
  pictures += `<svg class="${shownBetween("width", from, to)}" role="img" aria-label="${label}">${paintedShapes()}</svg>`;
}

const tables = all(".rows-scroller").map(() => "");
for (let rows = 1; rows <= MOST_ROWS; rows++) {
  // The heading takes a row too.
  const height = (rows + 1) * ROW_HEIGHT;
  await resize("rows-scroller", { width: 300, height });
  const name = shownBetween("height", rows === 1 ? 0 : height, rows === MOST_ROWS ? UNBOUNDED : height + ROW_HEIGHT);
  all(".rows-window").forEach((table, index) => (tables[index] += `<div class="${name}">${table.innerHTML}</div>`));
}

const text = /** @type {HTMLTextAreaElement} */ (all("textarea")[0]).value;
const copy = /** @type {HTMLElement} */ (root.cloneNode(true));
/** @type {(selector: string, html: (element: Element, index: number) => string) => void} */
const fill = (selector, html) => copy.querySelectorAll(selector).forEach((element, index) => (element.innerHTML = html(element, index)));
copy.querySelectorAll("[style]").forEach((element) => element.removeAttribute("style"));
const tinted = (/** @type {Element} */ tint) => `<span class="character">${escaped(tint.getAttribute("data-character") ?? "")}${tint.outerHTML}</span>`;
fill(".text-copy", (line) => [...line.querySelectorAll(".tint")].map(tinted).join(""));
fill("textarea", () => escaped(text));
fill(".zoom", () => pictures);
fill(".rows-scroller", (_, index) => tables[index]);
fill(".code-bits", (bits) => `<div><div>${bits.innerHTML}</div></div>`);
fill(".notices", () => '<p class="progress">Loading…</p>');
copy.querySelectorAll("input[type=range]").forEach((slider) => slider.setAttribute("value", slider.getAttribute("max") ?? ""));
copy.firstElementChild?.toggleAttribute("data-busy");

const html = copy.innerHTML.replace(/ (data-(span|bit|character)|aria-rowindex)="[^"]*"/g, "");
const record = encodeURIComponent(sessionStorage.getItem("surprisal.work.1") ?? "");
process.stdout.write(JSON.stringify({ html, css, record }), () => process.exit());
