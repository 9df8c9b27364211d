// What people type is shown as it was read, and what they save or see is what it claims to be.
import assert from "node:assert/strict";
import { deflateRawSync, gunzipSync, gzipSync } from "node:zlib";
import test from "node:test";
import { download } from "./support/download.js";
import { folderWith, run } from "./support/folders.js";
import { button, newPage, open, panel, rows, settled, site, textBox, unfold, withoutMotion, words } from "./support/harness.js";

withoutMotion();

const openFile = (page, name, buffer) => page.locator(".file-picker").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
const linked = async (page, name) => {
  await page.locator(".app:not([data-unreported])").waitFor();
  return new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name);
};

test("the editor shows how a table was read, and the other reading is a click away", async () => {
  const page = await open({ view: "codes" });
  await button(page, "Table").click();
  const box = page.getByLabel("Probabilities or counts");
  await box.pressSequentially("15 7 6 6 5");
  await page.getByText("Read as the counts of 5 symbols, 39 in all.").waitFor();
  assert.equal(await linked(page, "probabilities"), "a=15, b=7, c=6, d=6, e=5");
  await button(page, "Read it as 1=5, 7=6, 6=5").click();
  await page.getByText("Read as the counts of 3 symbols").waitFor();
  assert.deepEqual([await box.inputValue(), await linked(page, "probabilities")], ["15 7 6 6 5", "1=5, 7=6, 6=5"]);

  // The page takes Unicode's tables from the browser.
  await box.fill("a＝０．５，b＝٠٫٥，c＝0");
  assert.match(await words(page.locator(".table-editor [role=status]")), /2 symbols\. Left out, with a probability of 0: “c”/);
});

test("Play hands the model's ranks to the twin, and typing them there does the same", async () => {
  const page = await open({ view: "guess", panel: "play", secret: Buffer.from("the end of it").toString("base64url"), game: "1 1 1 1 9 2 1" });
  const ranks = await page.locator(".found small:last-child").allTextContents();
  const written = async () => (await settled(page), page.getByRole("status", { name: "The twin writes" }).textContent());
  await page.getByText("Your ranks would need a twin of you").waitFor();
  await button(page, "Twin").click();
  assert.equal(await written(), "my twin knows what i am going to say");
  await page.getByRole("textbox", { name: "Ranks" }).fill(ranks.slice(0, 3).join(" "));
  assert.equal(await written(), "the");
  await button(page, "Play").click();
  await button(page, "Give the model's ranks to its twin").click();
  assert.equal(await written(), "the end");
});

test("a download is named for what it holds", async () => {
  const page = await open({ view: "dictionary", method: "gzip" });
  const saved = Buffer.from("Gr\xfc\xdfe aus K\xf6ln\r\n", "latin1");
  await openFile(page, "notes.txt", saved);
  const save = async () => {
    const { name, bytes } = await download(page, () => button(page, "Download .gz").click());
    return [name, gunzipSync(bytes)];
  };
  const encoding = page.locator(".file-bar select");
  await encoding.selectOption("Windows-1252");
  assert.deepEqual(await save(), ["notes-converted.txt.gz", Buffer.from("Grüße aus Köln\n")]);
  await encoding.selectOption({ label: "Exact bytes" });
  await page.locator(".text-box").waitFor({ state: "detached" });
  assert.deepEqual(await save(), ["notes.txt.gz", saved]);
  await openFile(page, "other.gz", gzipSync("other"));
  await page.getByText("Stepping through other.gz").waitFor();
  assert.equal(await button(page, "Download .gz").count(), 0);
});

test("the headline has the code first, and an image file points to its picture", async () => {
  const page = await open({ view: "codes", method: "huffman", text: "abac" });
  assert.equal(await page.locator(".result").textContent(), "32 → 6 bits + 27 for the table");
  const image = await open({ view: "contexts", method: "jbig", text: "P1 2 2 0110" });
  const { bytes } = await download(image, () => button(image, "Download .jbg").click());
  await openFile(page, "dots.jbg", bytes);
  await button(page, "See the image in Contexts").click();
  await button(page, "Method: JBIG").waitFor();
});

test("Compare's exports have their keys, and mark what is not yet measured", async () => {
  const page = await open({ view: "compare", text: "abracadabra, abracadabra" });
  for (const title of ["As the text grows", "Size against speed"]) {
    const plot = await unfold(page, title);
    await button(plot, "Export").click();
    const { text } = await download(page, () => button(plot, "SVG").click());
    assert.match(text, />gzip -9<.*>LZW<.*>order-0 entropy, 2\.\d+</s, title);
    await page.keyboard.press("Escape");
  }
  await button(page, "Sparse file").click();
  await button(page, "Cancel").click();
  const table = panel(page, "Sizes and speeds");
  await button(table, "Export").click();
  const lines = (await download(page, () => button(table, "CSV").click())).text.trim().split("\r\n");
  assert.ok(lines.some((line) => line.endsWith('"not yet"')) && !lines.some((line) => /,"",|,,|""$/.test(line)), lines.join("\n"));
});

test("a long or a wide LaTeX table stays on the page", async () => {
  const random = Array.from({ length: 100 }, (_, index) => String.fromCharCode(0x21 + ((index * 37) % 94))).join("");
  for (const [link, title, last] of [
    [{ view: "dictionary", method: "lzw", text: random + "ABC".repeat(400) }, "Dictionary", /400/],
    [{ view: "compare", all: true, text: "abracadabra" }, "Sizes and speeds", /decodes/],
  ]) {
    const page = await open(link);
    await button(panel(page, title), "Export").click();
    const { text } = await download(page, () => button(page, "LaTeX").click());
    const folder = folderWith({ "notes.tex": `\\documentclass{article}\n\\parindent=0pt\\begin{document}\n${text}\\end{document}\n` });
    assert.doesNotMatch(run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "notes.tex"), /Overfull/, title);
    assert.match(run(folder, "pdftotext", "-layout", "notes.pdf", "-"), last);
  }
});

test("a worksheet fits A4, and asks for what its key gives", async () => {
  const [page, paper] = [await open({ view: "practice" }), await newPage({ viewport: { width: 658, height: 900 } })];
  for (const mode of ["Decode", "Encode"]) {
    await button(page, mode).click();
    await button(page, "Print").click();
    for (const kind of ["Worksheet", "Answer key"]) {
      await paper.setContent((await download(page, () => button(page, kind).last().click())).text);
      assert.ok((await paper.evaluate(() => document.documentElement.scrollWidth)) <= 658, `${mode} ${kind}`);
    }
    await page.keyboard.press("Escape");
  }
  assert.equal(await paper.locator("table", { hasText: "all of it" }).first().locator("th").last().textContent(), "size");
});

test("a double click acts once, and a locked problem has no button that does nothing", async () => {
  const page = await open({ view: "practice", exercise: "lzw", seed: 4, locked: true });
  await page.locator(".asking input").fill("２");
  await button(page, "Check").dblclick({ delay: 60 });
  assert.match(await words(page.locator(".feedback")), /^Right\. Read as “2”/);
  await button(page, "Show answer").dblclick({ delay: 60 });
  await page.getByText("Question 3 of").waitFor();
  while (await button(page, "Show answer").count()) await button(page, "Show answer").click().then(() => settled(page));
  assert.deepEqual([await button(page, "Start again").count(), await button(page, "Watch the codec do it").count()], [1, 0]);
});

test("symbols of a right-to-left script are listed in their order", async () => {
  const page = await open({ view: "practice", exercise: "arithmetic", "own-table": "א:0.5,ב:0.3,ג:0.2", "own-text": "אבג" });
  const places = await page.locator(".statement li", { hasText: "in that order" }).evaluate(({ firstChild: text }) => [..."אבג"].map((letter) => {
    const range = new Range();
    range.setStart(text, text.data.indexOf(letter));
    range.setEnd(text, range.startOffset + 1);
    const { x, y } = range.getBoundingClientRect();
    return Math.round(y / 10) * 10_000 + x;
  }));
  assert.deepEqual(places, places.toSorted((a, b) => a - b));
});

test("an embed's side panel keeps its words, and a damaged board agrees with its line", async () => {
  const page = await open({ view: "codes", embed: true, fit: true }, { viewport: { width: 960, height: 560 } });
  const next = await page.locator(".side > .panel").nth(1).boundingBox();
  assert.equal(await page.evaluate(({ x, y, height }) => document.elementFromPoint(x + 80, y + height / 2).closest(".panel").ariaLabel, next), "What larger units buy");
  assert.ok(await page.locator(".side .panel-body").first().evaluate((it) => it.scrollHeight <= it.clientHeight || getComputedStyle(it).overflowY === "auto"));

  const board = await open({ figure: "ranks", flip: 20 });
  const [line, columns] = await Promise.all([".ribbon small", ".guess-columns small"].map((it) => board.locator(it).allTextContents()));
  assert.deepEqual(line.slice(-12), columns.slice(-12));
  assert.ok(await board.getByText("Numbers: guesses.").isVisible());
});

test("bits can be decoded up to a count", async () => {
  const page = await open({ view: "intervals", method: "static", probabilities: "a1=0.7 a2=0.1 a3=0.2", mode: "decode" });
  await page.getByLabel("Your own bits").pressSequentially("1000110");
  await page.getByLabel("Stop after").pressSequentially("3");
  await settled(page);
  assert.deepEqual((await rows(panel(page, "Step by step"))).map((row) => row[0]), ["a1", "a2", "a3"]);
});

test("a line too long for a text box opens as a file, from a paste or a link, and other boxes refuse it", async () => {
  const page = await open({ view: "dictionary", text: "", mode: "decode" }, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("01".repeat(40_000)));
  await page.getByLabel("Your own tokens").press("Control+v");
  await page.getByText("That was not pasted: this box takes 1,048,576 characters, and 65,536 on a line.").waitFor();
  await textBox(page).press("Control+v");
  await page.getByRole("group", { name: "File" }).getByText("80,000 bytes").waitFor();

  await page.goto(`${site.url}#view=dictionary&textz=${deflateRawSync("a".repeat(4 << 20)).toString("base64url")}`);
  await page.getByRole("group", { name: "File" }).getByText("4,194,304 bytes").waitFor();
});
