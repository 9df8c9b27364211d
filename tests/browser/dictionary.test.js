import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { button, chooseMethod, open, panel, rows, sentence, settled, textBox, unfold, words } from "./support/harness.js";
import { DIST } from "./support/site.js";

const english = readFileSync(`${DIST}english.txt`);
const openView = (link, options) => open({ view: "dictionary", ...link }, options);
const fields = (page) => page.locator(".fields li").allTextContents();
const tool = (name, args, input) => execFileSync(name, args, { input, maxBuffer: 1 << 26 });

async function pick(page, name, buffer, label = "Open .Z or .gz") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function stepThrough(page, name, buffer, label) {
  await pick(page, name, buffer, label);
  await page.getByText(`Stepping through ${name}`).waitFor();
  await settled(page);
}

test("LZ77 shows its window, arc, fields and candidates, and the slider changes them", async () => {
  const page = await openView({ method: "lz77", window: 16, lookahead: 8, text: "Way_over_there_is_where_it_is" });
  await panel(page, "Tokens").getByRole("row", { name: /\(9, 6, t\)/ }).click();
  assert.match(await sentence(page), /^“here_i” was seen 9 back/);
  assert.deepEqual(await fields(page), ["1000offset 9, less 1", "110length 6", "01110100symbol t"]);
  assert.deepEqual(await rows(await unfold(page, "Candidates")), [["her", "9", "6", "wins: the only one"]]);
  const width = async (band) => Number(await page.locator(`.strip .${band}`).getAttribute("width"));
  assert.equal((await width("history")) / (await width("copied")), 16 / 6);

  await page.getByRole("slider", { name: "Window" }).focus();
  for (let presses = 0; presses < 8; presses++) await page.keyboard.press("ArrowLeft");
  await button(page, "To the end").click();
  assert.ok((await rows(await unfold(page, "Tokens"))).every(([, token]) => !token.startsWith("(9,")));
  await unfold(page, "Size against window");
  await page.getByRole("img", { name: /size in bits for each window.* 16: 240,/ }).waitFor();
});

test("the QIC-122 convention gives its fields", async () => {
  const page = await openView({ method: "lzss", text: "ababab" });
  await button(page, "Options").click();
  await page.getByRole("combobox", { name: "Convention" }).selectOption("QIC-122 style");
  await settled(page);
  assert.deepEqual(await fields(page), ["1match", "00000000001offset 2, less 1", "0010length 4, less 2"]);
});

test("lean LZ78 shows what it saves", async () => {
  const page = await openView({ method: "lz78", alphabet: "binary", text: "1011010100010" });
  assert.deepEqual((await rows(panel(page, "Phrases"))).at(-1), ["10", "7", "111", "(1, 0)", "001 0"]);
  await button(page, "Options").click();
  await page.getByLabel("Lean").check();
  assert.deepEqual(await fields(page), ["001pointer 1", "0saved: the only bit left"]);
});

test("LZW calls out the code that comes before its entry, and walks its trie", async () => {
  const page = await openView({ method: "lzw", text: "!ow!o!o!yow!", step: 4 });
  assert.equal(await page.locator(".callout").count(), 0);
  await button(page, "Step forward").click();
  assert.match(await words(page.locator(".callout")), /^Code 259 arrives before .* So it is “!o!”\.$/);
  assert.deepEqual(await page.locator(".node:is(.used, .current)").allTextContents(), ["!33", "o256", "!259"]);
  await button(page, "Decode").click();
  assert.equal(await page.locator(".node.new").textContent(), "?260");
});

test("typed tokens are decoded, and a bad one is pointed at", async () => {
  const page = await openView({ method: "lzss", mode: "decode", text: "abab" });
  const box = page.getByLabel("Your own tokens");
  await button(page, "Copy the text's tokens").click();
  assert.equal(await box.inputValue(), "⟨0, a⟩ ⟨0, b⟩ ⟨2, 2⟩");
  await box.press("End");
  await page.keyboard.type(" [0,c](9,2)");
  await settled(page);
  assert.equal(await box.inputValue(), "⟨0, a⟩ ⟨0, b⟩ ⟨2, 2⟩ [0,c](9,2)");
  assert.equal(await page.locator(".own-tokens mark").textContent(), "(9,2)");
  assert.match(await page.locator(".own-tokens .problem").textContent(), /Offset 9 is too far back/);
  assert.equal(await page.locator(".decoded-text").textContent(), "ababc");
  await button(page, "Restore the code").click();
  assert.deepEqual([await box.inputValue(), await textBox(page).inputValue()], ["", "abab"]);
});

test("downloads are real files", async () => {
  const text = "déjà vu, déjà vu 😀";
  for (const [method, extension] of [["compress", "Z"], ["gzip", "gz"]]) {
    const page = await openView({ method, text });
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, `Download .${extension}`).click()]);
    assert.equal(file.suggestedFilename(), `text.txt.${extension}`);
    assert.equal(tool("gzip", ["-dc"], readFileSync(await file.path())).toString(), text);
  }
});

test("a real .Z file with a full table can be stepped through and searched", async () => {
  const page = await openView({ method: "gzip", text: "mine" });
  // The first part fills the table, and repeating it keeps the ratio from falling, which would clear it.
  const filling = english.subarray(0, 320_000);
  await stepThrough(page, "long.Z", tool("compress", ["-c"], Buffer.concat([filling, filling.subarray(0, 100_000)])));
  assert.match(await sentence(page), /codes grow to 16 bits/);
  await button(page, "To the end").click();
  await unfold(page, "Compression ratio");
  await page.getByRole("img", { name: /compression ratio.*wider codes: 7/ }).waitFor();
  assert.equal(await (await unfold(page, "Dictionary")).locator("table").getAttribute("aria-rowcount"), String(65536 - 257 + 1));
  await page.getByLabel("Find").fill("65535");
  await settled(page);
  assert.deepEqual((await rows(panel(page, "Dictionary"))).map(([code]) => code), ["65535"]);
  assert.equal(await textBox(page).inputValue(), "mine");
});

test("a .gz file shows its members and blocks, or where it is damaged", async () => {
  const page = await openView({ method: "lzw" }, { viewport: { width: 800, height: 720 } });
  const file = Buffer.concat([tool("gzip", ["-c"], english.subarray(0, 3000)), tool("gzip", ["-c"], "hi hi hi")]);
  await stepThrough(page, "two.gz", file, "Open file");
  const parts = await rows(await unfold(page, "Blocks"));
  assert.deepEqual(parts.map(([name]) => name), ["header", "dynamic block", "trailer", "header", "fixed block", "trailer"]);
  assert.equal(parts.reduce((sum, part) => sum + Number(part[2].replace(",", "")), 0), 8 * file.length);
  await panel(page, "Blocks").getByRole("row", { name: /fixed/ }).click();
  await button(page, "Step forward").click();
  assert.equal(await (await unfold(page, "This block's Huffman codes")).locator("tr.current").textContent(), "h100110000");

  await stepThrough(page, "cut.gz", file.subarray(0, 500));
  await page.getByText("the bits run out (at byte 500 of the file)").waitFor();
  await stepThrough(page, "huge.gz", tool("gzip", ["-c"], Buffer.alloc(20 << 20)));
  await page.getByText(/past the limit of 16 MB/).first().waitFor();
  await pick(page, "plain.txt", Buffer.from("hello"));
  await page.getByText(/not a \.Z or \.gz file/).waitFor();
});

test("block sorting runs forward and back", async () => {
  const page = await openView({ method: "bwt", text: "banana", step: 1 });
  const rotations = (await rows(await unfold(page, "Row by row"))).map((row) => row[1]);
  assert.deepEqual(rotations, ["abanan", "anaban", "ananab", "banana", "nabana", "nanaba"]);
  await page.locator(".sorting").evaluate((it) => Promise.all(it.getAnimations({ subtree: true }).map((slide) => slide.finished)));
  const drawn = await page.locator(".rotation-row").evaluateAll((all) => all.map((it) => [it.getBoundingClientRect().y, it.textContent.slice(-6)]));
  assert.deepEqual(drawn.sort(([a], [b]) => a - b).map(([, row]) => row), rotations);
  await button(page, "Decode").click();
  await button(page, "Step forward").click();
  assert.match(await sentence(page), /begins with “b”.*ends row 2/);
});

test("every method fits a phone, and axe finds nothing", async () => {
  const page = await openView({ text: "the rain on the roof, the rain on the road" }, { viewport: { width: 360, height: 720 } });
  await page.evaluate(axe.source);
  for (const method of ["lzss", "lz78", "compress", "gzip", "bwt"]) {
    await chooseMethod(page, method);
    if (method === "gzip") await button(page, "Decode").click();
    await settled(page);
    const found = await page.evaluate(async () => (await window.axe.run()).violations.map((it) => `${it.id} ${it.nodes[0].html}`));
    assert.deepEqual([method, found, await page.evaluate(() => document.documentElement.scrollWidth)], [method, [], 360]);
  }
});
