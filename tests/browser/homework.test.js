// Questions from textbooks, typed into the page as a student would type them.
import assert from "node:assert/strict";
import test from "node:test";
import { download } from "./support/download.js";
import { folderWith, run } from "./support/folders.js";
import { button, chooseMethod, methodButton, open, panel, rows, sentence, settled, show, shownBits, textBox, tinted, unfold, withoutMotion, words } from "./support/harness.js";

withoutMotion();

const tableBox = (page) => page.getByLabel("Probabilities or counts");
const openTable = (page) => page.getByRole("button", { name: /^(Table|Your table)$/ }).click();
const column = async (scope, index) => (await rows(scope)).map((row) => row.at(index)).join(" ");
const answer = (page, name) => page.locator("dt", { hasText: new RegExp(`^${name}$`) }).first().locator("+ dd").textContent();

async function retype(page, box, text) {
  await box.click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(text);
  await settled(page);
}

async function typeTable(page, table) {
  await openTable(page);
  await retype(page, tableBox(page), table);
  await page.keyboard.press("Escape");
  await settled(page);
}

/** Sets an option in the menu that holds it. */
async function setOption(page, label, value) {
  const menu = (await button(page, "Options").count()) ? button(page, "Options") : methodButton(page);
  const field = page.locator(".method-controls").getByLabel(label, { exact: true });
  const isFolded = !(await field.count());
  if (isFolded) await menu.click();
  if (await field.evaluate((it) => it.localName === "select")) await field.selectOption(value);
  else await retype(page, field, value);
  if (isFolded) await menu.click();
  await settled(page);
}

async function asked(view, method, table, text) {
  const page = await open({ view });
  await chooseMethod(page, method);
  if (table) await typeTable(page, table);
  if (text) await retype(page, textBox(page), text);
  return page;
}

test("a tag is found in exact decimals, and a number is decoded", async () => {
  const page = await asked("intervals", "static", "a1=0.2, a2=0.3, a3=0.5", "a1 a1 a3 a2 a3 a1");
  assert.deepEqual([await answer(page, "interval"), await answer(page, "tag")], ["[0.027, 0.0276)", "0.0273"]);
  assert.deepEqual((await tinted(page)).slice(0, 3), ["a1", " ", "a1"]);
  await setOption(page, "Convention", "Sayood");
  assert.equal(await answer(page, "decimal code"), "0270");
  await page.getByRole("columnheader", { name: "u − l" }).waitFor();

  await button(page, "Decode").click();
  await retype(page, page.getByLabel("Your own bits or number"), "0.63215699");
  await retype(page, page.getByLabel("Stop after"), "10");
  assert.equal(await words(page.locator(".decoded-text")), "a3 a2 a2 a1 a2 a1 a3 a2 a2 a3");
  await typeTable(page, "a=.2 e=.3 i=.1 o=.2 u=.1 !=.1");
  await retype(page, page.getByLabel("Your own bits or number"), "0.23355");
  await retype(page, page.getByLabel("Stop after"), "!");
  assert.equal(await words(page.locator(".decoded-text")), "eaii!");

  await button(page, "Encode").click();
  await typeTable(page, "space=1 A=1 B=1 E=1 G=1 I=1 L=2 S=1 T=1");
  await retype(page, textBox(page), "BILL GATES");
  assert.equal(await answer(page, "interval"), "[0.2572167752, 0.2572167756)");
});

test("the integer coder shows its registers and rescalings, and names the least m", async () => {
  const page = await asked("intervals", "static", "1=40 2=1 3=9", "1321");
  await setOption(page, "Register bits m", "7");
  assert.match(await page.getByRole("alert").textContent(), /must be at least 8/);
  await setOption(page, "Register bits m", "8");
  assert.equal(await shownBits(page), "1100010010000000");
  await button(page, "Step back").click();
  assert.match(await sentence(page), /leaves \[146, 148\]\. Then E2 E1 E1 E2 E1 E3, which sends 100010\./);
  await setOption(page, "Register bits m", "9");
  await typeTable(page, "a=37 b=38 c=25");
  await retype(page, textBox(page), "abacabb");
  assert.equal(await shownBits(page), "0010110101001111000");
  assert.equal(await column(panel(page, "Step by step"), 1), "[0, 188] [139, 282] [22, 127] [406, 511] [88, 243] [291, 409] [158, 247]");
});

test("Teuhola's Markov model gives his interval", async () => {
  const page = await asked("intervals", "markov");
  for (const [label, value] of [["Primer", "none"], ["Own alphabet", "ABCD"], ["Order", "0"], ["ε", "0.5"], ["Convention", "Teuhola"]]) await setOption(page, label, value);
  await retype(page, textBox(page), "DCDDCA");
  assert.equal(await answer(page, "in decimals"), "[0.964565, 0.964704)");
});

test("a Huffman question needs only its table", async () => {
  const page = await asked("codes", "huffman", ".15 .04 .26 .05 .5");
  const mean = (figures) => page.getByRole("img", { name: figures }).waitFor();
  assert.equal(await textBox(page).inputValue(), "");
  assert.equal(await column(panel(page, "Code table"), 3), "3 4 2 4 1");
  await mean("H = 1.8177, H + 1 = 2.8177, mean length 1.83");
  await typeTable(page, ".2 .2 .25 .05 .15 .15");
  await mean(/mean length 2\.55$/);
  assert.equal(await answer(page, "variance"), "0.2475");
  await typeTable(page, ".7 .15 .15");
  await mean(/mean length 1\.3$/);
  await setOption(page, "Block", "2");
  await page.getByText("each takes 1.1975 bits").waitFor();
  await setOption(page, "Block", "1");
  await typeTable(page, ".05 .1 .15 .17 .18 .22 .13");
  await setOption(page, "Digits D", "3");
  await mean(/mean length 1\.78$/);

  await openTable(page);
  await button(page, "Count the text instead").click();
  await setOption(page, "Digits D", "2");
  await retype(page, textBox(page), "headache");
  await page.getByText("This text takes 18 bits, plus a table of").waitFor();
});

test("with a table, bare codewords decode and a code of one's own is checked", async () => {
  const page = await asked("codes", "huffman", "a=1/2 b=1/4 c=1/4");
  await button(page, "Decode").click();
  await retype(page, page.getByLabel("Your own bits"), "011100");
  assert.equal(await words(page.locator(".decoded-text")), "acba");
  const own = await unfold(page, "Check your own code");
  await retype(page, own.getByLabel("Your code"), "a=0 b=10 c=11");
  assert.match(await words(own.getByRole("status").first()), /^It is a prefix code.*none is shorter\..*mean length1\.5/);
  await retype(page, own.getByLabel("Your code"), "a=0 b=01 c=10");
  assert.match(await words(own.getByRole("status").first()), /not a prefix code.*010 can be read in two ways/);
});

test("the other codes give the printed answers", async () => {
  const page = await asked("codes", "shannon-fano", "A=15 B=7 C=6 D=6 E=5");
  assert.equal(await column(panel(page, "Code table"), -1), "00 01 10 110 111");
  await page.getByText("89 bits, against Huffman's 87").waitFor();
  await chooseMethod(page, "shannon-fano-elias");
  await typeTable(page, "1/3 1/4 1/6 1/4");
  assert.equal(await column(panel(page, "Code table"), -1), "001 011 1010 111");
  await chooseMethod(page, "rans");
  await typeTable(page, "A=3 B=3 C=2");
  await retype(page, textBox(page), "ACB");
  assert.deepEqual([await column(panel(page, "Step by step"), -1), await shownBits(page)], ["9 14 11", "101110010"]);

  await chooseMethod(page, "adaptive-huffman");
  await setOption(page, "Own alphabet", "abcdefghijklmnopqrstuvwxyz");
  await retype(page, textBox(page), "aardvark");
  assert.equal(await shownBits(page), "00000 1 010001 0000011 0001011 0 10 110001010".replaceAll(" ", ""));

  await chooseMethod(page, "integers");
  for (const [code, number, bits] of [["gamma", "13", "0001101"], ["delta", "17", "001010001"], ["golomb", "42", "11110010"]]) {
    await setOption(page, "Code", code);
    if (code === "golomb") await setOption(page, "Divisor m", "10");
    await retype(page, textBox(page), number);
    assert.equal(await shownBits(page), bits);
  }

  await chooseMethod(page, "tunstall");
  // The last table was kept through two methods that take none. This question has only a text.
  await button(page, "Your table").waitFor();
  await typeTable(page, "");
  await setOption(page, "Bits", "5");
  await retype(page, textBox(page), "hello, world");
  await button(page, "Build it").click();
  for (const said of ["“l” \\(1/4\\).* 17 words", "“o” \\(1/6\\).* 25 words"]) {
    await button(page, "Next word").click();
    await settled(page);
    assert.match(await words(page.locator(".tree-foot .hint")), new RegExp(said));
  }
});

test("columns are pasted from a spreadsheet, a mistake is pointed at and kept, and rounding is rescaled", async () => {
  const page = await open({ view: "codes" }, { permissions: ["clipboard-read", "clipboard-write"] });
  await openTable(page);
  await page.evaluate(() => navigator.clipboard.writeText("weather\tp\r\nrain\t0,33\r\nsun\tO,33\r\nsnow\t0,33\r\n"));
  await tableBox(page).press("Control+v");
  assert.equal(await page.locator(".table-editor mark").textContent(), "O,33");
  await page.keyboard.press("Escape");
  await settled(page);
  await page.reload();
  assert.match(await page.getByRole("alert").textContent(), /at “sun”: a probability is written like/);
  await openTable(page);
  await settled(page);
  await tableBox(page).fill((await tableBox(page).inputValue()).replace("O", "0"));
  await page.getByText("add up to 0.99, not 1, as if they had been rounded").waitFor();
  await button(page, "Rescale them to add up to 1").click();
  await settled(page);
  assert.equal(await tableBox(page).inputValue(), "rain=1/3, sun=1/3, snow=1/3");
  assert.equal(await column(panel(page, "Code table"), 0), "rain sun snow");

  await retype(page, textBox(page), "sun hail");
  assert.equal(await page.getByRole("alert").textContent(), "“hail” does not begin with a name in the table, so it is left out.");
  await show(page, "intervals");
  await settled(page);
  assert.equal(await answer(page, "interval"), "[1/3, 2/3)");
});

test("the picker finds a book's convention in another view", async () => {
  const page = await open({ view: "dictionary", text: "abracadabra" });
  await methodButton(page).click();
  await page.getByRole("searchbox").waitFor();
  await page.keyboard.type("cover");
  await page.keyboard.press("Enter");
  await panel(page, "Code table").waitFor();
  await button(page, "Options").click();
  assert.deepEqual(await Promise.all(["Convention", "Codewords"].map((label) => page.locator(".menu-card").getByLabel(label).inputValue())), ["cover-thomas", "tree"]);
  assert.equal(await textBox(page).inputValue(), "abracadabra");
});

test("the sheet follows the typing, prints whole and by itself, and is saved", async () => {
  const page = await asked("intervals", "static", "a=0.2, b=0.8", "ab");
  await button(page, "Working").click();
  await retype(page, textBox(page), "ab".repeat(30));
  await page.getByRole("heading", { name: "Answer" }).waitFor();
  const folder = folderWith({ "sheet.pdf": await page.pdf({ format: "A4" }) });
  const printed = run(folder, "pdftotext", "-layout", "sheet.pdf", "-");
  assert.equal(printed.match(/^\f? *[ab] .* (2\.32|0\.32)/gm).length, 60);
  assert.match(printed, /Question[^]*Table[^]*Steps[^]*Answer[^]*tag/);
  assert.doesNotMatch(printed, /Examples|Overview/);
  await button(page, "Save as").click();
  assert.match((await download(page, () => button(page, "Markdown").click())).text, /^\| b \| 0\.2 \| 1 \| 0\.8 \| 0\.04 \| 0\.2 \| 0\.16 \|/m);
});
