// Questions from books and courses, typed as a student would type them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, open, panel, rows, sentence, settled, textBox, unfold, withoutMotion, words } from "./support/harness.js";

withoutMotion();

const dictionary = (method) => open({ view: "dictionary", method }, { viewport: { width: 1280, height: 1000 } });
const column = async (scope, index) => (await rows(scope)).map((row) => row[index]).join(" ");
const tokens = (page) => column(panel(page, "Tokens"), 1);

async function type(page, box, text) {
  await box.click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type(text);
  await settled(page);
}

/** Sets parameters by their labels in the Options menu. */
async function choose(page, options) {
  await button(page, "Options").click();
  for (const [label, value] of Object.entries(options)) {
    const control = page.locator(".menu-form").getByLabel(label, { exact: true });
    if (value === true) await control.check();
    else if (await control.evaluate((it) => it.matches("select"))) await control.selectOption(value);
    else await type(page, control, String(value));
  }
  await page.keyboard.press("Escape");
  await settled(page);
}

async function decoded(page, typed) {
  await button(page, "Decode").click();
  await type(page, page.getByLabel("Your own tokens"), typed);
  await button(page, "To the end").click({ force: true });
  await settled(page);
  assert.equal(await page.locator(".own-tokens .problem").count(), 0);
  return words(page.locator(".decoded-text"));
}

async function copied(page) {
  await button(page, "Decode").click();
  await button(page, "Copy the text's tokens").click();
  await settled(page);
  return page.getByLabel("Your own tokens").inputValue();
}

test("runs are gathered and spread out again", async () => {
  const page = await dictionary("rle");
  await type(page, textBox(page), "WWWWBWW");
  assert.equal(await tokens(page), "4W 1B 2W");
  assert.equal((await page.locator(".transform .node").allTextContents()).join(""), "WWWW4WB1BWW2W");
  await type(page, textBox(page), "x");
  assert.equal(await decoded(page, "4W 1B 2W"), "WWWWBWW");
});

test("move-to-front gives its ranks, and the same box goes to the front", async () => {
  const page = await dictionary("mtf");
  await choose(page, { "Own alphabet": "abcdefghijklmnopqrstuvwxyz" });
  await type(page, textBox(page), "brooo");
  const box = await page.locator(".transform .node").filter({ hasText: /^d$/ }).first().elementHandle();
  const left = (element) => element.isConnected && Number(element.getAttribute("transform").match(/[\d.]+/)[0]);
  await page.keyboard.type("d");
  await settled(page);
  assert.equal(await box.evaluate(left), 21);
  assert.equal(await column(panel(page, "Ranks"), 2), "1 17 15 0 0 5");
  await type(page, textBox(page), "x");
  assert.equal(await decoded(page, "1 17 15 0 0 5"), "broood");
});

test("block sorting lists the whole alphabet, and inverts a column with a $", async () => {
  const page = await dictionary("bwt");
  await choose(page, { "Starting list": "alphabet" });
  await type(page, textBox(page), "good, jolly good");
  assert.equal(await page.locator(".stages dd").nth(1).textContent(), "121 45 101 112 0 1 36 0 2 110 1 0 109 107 0 3");
  assert.equal(await decoded(page, "annb$aa"), "banana$");
});

test("LZW numbers its symbols from 1", async () => {
  const codes = "6 3 4 5 2 3 1 6 2 9 11 16 12 14 4 20 10 8 23 13";
  const page = await dictionary("lzw");
  await choose(page, { "Own alphabet": "a hist", "First code": 1 });
  await type(page, textBox(page), "this hat is his hat it is his hat");
  await page.getByText("It starts as 1 = a, 2 = ␣, 3 = h, 4 = i, 5 = s, 6 = t.").waitFor();
  const trie = await page.getByRole("group", { name: "Trie" }).locator(".node").allTextContents();
  assert.deepEqual(["a1", "t6", "h7"].filter((node) => !trie.includes(node)), []);
  assert.match(await sentence(page), /send its code, 13/);
  assert.equal(await copied(page), codes);
  assert.equal(await decoded(page, codes), "this␣hat␣is␣his␣hat␣it␣is␣his␣hat");
});

test("LZW reserves two codes, as GIF does", async () => {
  const codes = "256 119 101 114 101 258 104 259 261 264 258 116 263 260 257";
  const page = await dictionary("lzw");
  await choose(page, { Reserved: 2 });
  assert.equal(await decoded(page, codes), "wereweherewerewethere");

  const sender = await dictionary("lzw");
  await choose(sender, { Reserved: 2, "Clear and end": true });
  await type(sender, textBox(sender), "wereweherewerewethere");
  await button(sender, "To the end").click();
  assert.equal(await sentence(sender), "Code 257 is reserved, and ends the text: 9 bits.");
  assert.deepEqual((await rows(await unfold(sender, "Dictionary")))[0], ["258", "we", "w + e"]);
  assert.equal(await copied(sender), codes);
});

test("LZSS skips short matches and counts from the start", async () => {
  const page = await dictionary("lzss");
  await choose(page, { Window: 100, "Shortest match": 3, Positions: "start" });
  await type(page, textBox(page), "I am Sam\n\nSam I am");
  assert.equal(await tokens(page), "I ␣ a m ␣ S a m ↵ ↵ (5,3) ␣ (0,4)");
  assert.match(await sentence(page), /^“I␣am” was seen at position 0, so send \(0,4\)/);
  assert.equal(await decoded(page, "I am Sam\n\n(5,3) (0,4)"), "I␣am␣Sam↵↵Sam␣I␣am");
});

test("LZ77 says its window both ways, numbers its symbols and has token codes", async () => {
  const page = await dictionary("lz77");
  await choose(page, { Window: 10, Lookahead: 10, "Own alphabet": "abc", Notation: "numbers", "Token code": "gamma" });
  await type(page, textBox(page), "abababababc");
  assert.equal(await tokens(page), "(0,0,0) (0,0,1) (2,8,2)");
  assert.deepEqual(await page.locator(".fields li").allTextContents(), ["0001001length 8, plus 1", "010offset 2", "10symbol c"]);
  await button(page, "Options").click();
  await page.getByText("This window of 10 is one of 20 in books that count the lookahead in it.").waitFor();
  await page.keyboard.press("Escape");
  assert.equal(await decoded(page, "(0,0,1) (0,0,0) (2,8,2)"), "bababababac");
});

test("literals and pointers are read and printed as notes have them", async () => {
  const lzss = await dictionary("lzss");
  await type(lzss, textBox(lzss), "_");
  await choose(lzss, { Notation: "ascii" });
  assert.equal(await tokens(lzss), "(0,ASCII('_'))");
  await choose(lzss, { Notation: "numbers" });
  assert.equal(await tokens(lzss), "(0,95)");
  assert.equal(await decoded(lzss, "(0,95) (0,ASCII('_'))"), "__");

  const lz78 = await dictionary("lz78");
  await choose(lz78, { Alphabet: "binary", Pointers: "binary" });
  await type(lz78, textBox(lz78), "1011");
  assert.equal(await column(panel(lz78, "Phrases"), 3), " 1 (0,0) (01,1)");
  assert.equal(await decoded(lz78, "1 (0,0) (01,1) (10,1)"), "101101");
});

test("last successor starts from a default symbol", async () => {
  const page = await open({ view: "contexts", method: "last-successor", order: 2 });
  await choose(page, { "Own alphabet": "ABCD", "Default symbol": "A" });
  await type(page, textBox(page), "ABCA");
  assert.equal(await sentence(page), "“A” was the 1st guess after “BC”, so 1 is sent in gamma: 1.");
  await page.getByText("is new, so it has the default").waitFor();
});

test("a grammar is typed in Backus–Naur form", async () => {
  const page = await open({ view: "contexts", method: "grammar", text: "aa" });
  await type(page, page.getByRole("textbox", { name: "Rules" }), "<list> := <item> [0.1] | <list> <item> [0.9]\n<item> := a");
  assert.equal(await page.locator(".contexts [role=alert]").textContent(), "");
  const names = await page.locator(".drawing .node").allTextContents();
  assert.equal(names.filter((name) => name.startsWith("<list>")).length, 2);
});

test("in Play a hyphen or an underscore is a space", async () => {
  const page = await open("view=guess&panel=play&method=rank&model=uniform");
  await button(page, "Set your own").click();
  await type(page, page.getByLabel("Sentence to hide"), "THERE-IS-NO-REVERSE-ON-A-MOTORCYCLE-");
  await button(page, "Play it here").click();
  await settled(page);
  const board = page.getByRole("application", { name: "Type your guesses" });
  await board.focus();
  await page.keyboard.type("THERE-IS_NO-REVERSE ON-A-MOTORCYCLE-");
  await settled(page);
  assert.match(await board.getByRole("status").textContent(), /36 characters in 36 guesses/);
});
