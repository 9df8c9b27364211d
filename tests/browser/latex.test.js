// Exported tables compile with the real pdflatex, in an article that loads no package.
import assert from "node:assert/strict";
import test from "node:test";
import { download } from "./support/download.js";
import { folderWith, run } from "./support/folders.js";
import { button, open, settled, unfold, withoutMotion } from "./support/harness.js";

withoutMotion();

const TEXT = "né né né «Łódź» żółć ąę Þór Việt ờ ß €5 ‘a’ – {x}_^~#%&$\\ e\u0301 😀\t\n\u00a0\0";

/** The words of the document. */
const compiled = (tables) => typeset(`\\documentclass{article}\n\\begin{document}\n${tables.join("\n\\newpage\n")}\n\\end{document}\n`);

function typeset(source) {
  const folder = folderWith({ "notes.tex": source });
  try {
    run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "notes.tex");
  } catch (error) {
    assert.fail(error.stdout?.slice(-900) ?? error);
  }
  return run(folder, "pdftotext", "-layout", "notes.pdf", "-").normalize();
}

async function tablesIn(page, panel) {
  const tables = [];
  if (!(await panel.locator("table").count())) return tables;
  await button(panel, "Export").click();
  await button(panel, "LaTeX").first().waitFor();
  for (const offer of await button(panel, "LaTeX").all()) tables.push((await download(page, () => offer.click())).text);
  await page.keyboard.press("Escape");
  return tables;
}

async function everyTable(link) {
  const page = await open({ text: TEXT, ...link });
  const tables = [];
  for (const panel of await page.locator(".panel").all()) {
    if (await panel.locator("h2 button").count()) await unfold(page, await panel.getAttribute("aria-label"));
    await settled(page);
    tables.push(...(await tablesIn(page, panel)));
  }
  assert.ok(tables.length > 0, JSON.stringify(link));
  await page.close();
  return tables;
}

const LINKS = {
  overview: [{ method: "ppm" }],
  intervals: [{ method: "ppm" }, { method: "ppm", panel: "samples" }, { method: "ppm", panel: "messages" }],
  guess: [{ method: "rank" }, { method: "rank", panel: "play" }, { method: "rank", panel: "twin", ranks: "1 200 3" }],
  contexts: [{ method: "ppm", order: 2 }, { method: "mix" }, { method: "markov", slots: 8 }, { method: "finite-state" }, { method: "grammar", text: "2*x" }, { method: "ppm", panel: "learning" }],
  dictionary: [...["lz77", "lzss", "lz78", "lzw", "compress", "gzip", "bwt", "rle", "mtf"].map((method) => ({ method })), { method: "lzw", mode: "decode" }],
  codes: ["huffman", "word-list", "shannon-fano-elias", "adaptive-huffman", "rans"].map((method) => ({ method })),
  compare: [{}],
  practice: [{ exercise: "lzss", mode: "decode" }, { exercise: "ppm" }],
};

for (const [view, links] of Object.entries(LINKS)) {
  test(`every table of ${view} compiles`, async () => {
    const tables = [];
    for (const link of links) tables.push(...(await everyTable({ view, ...link })));
    assert.match(compiled(tables), /\d/);
  });
}

test("so does every Latin letter, mark and sign, and the common ones read as they should", async () => {
  const ranges = [[0x21, 0x370], [0x1d00, 0x1f00], [0x2000, 0x2200], [0x2400, 0x2427], [0x2c60, 0x2c80], [0xa720, 0xa800], [0xfb00, 0xfb07]];
  const text = ranges.flatMap(([first, end]) => Array.from({ length: end - first }, (_, index) => String.fromCodePoint(first + index))).join("");
  const page = await open({ view: "codes", method: "fixed", alphabet: "characters", text });
  const [table] = await tablesIn(page, page.getByRole("region", { name: "Code table" }));
  assert.ok(table.split("\n").length > text.length);
  compiled([table]);
  const tokens = await everyTable({ view: "dictionary", method: "lz77", text: "né né né" });
  assert.match(compiled(tokens), /C3.*\n.*A9/);
  assert.match(compiled(await everyTable({ view: "codes", alphabet: "characters", text: "ЯЯß" })), /ß .*\nU\+042F /);
  assert.match(tokens[0], /n\\'\{e\}/);
});

test("the sheet with the whole working is a document that compiles", async () => {
  for (const [link, expected] of [
    [{ view: "intervals", method: "static", probabilities: "a1=0.2, a2=0.3, a3=0.5", text: "a1 a1 a3 a2 a3 a1" }, /tag: 0\.0273/],
    [{ view: "codes", method: "huffman", text: TEXT }, /Kraft sum: 1/],
    [{ view: "dictionary", method: "lzw", text: TEXT }, /tokens: 110 195/],
  ]) {
    const page = await open({ ...link, working: true });
    await button(page, "Save as").click();
    assert.match(typeset((await download(page, () => button(page, "LaTeX").click())).text), expected);
  }
});
