// What every chapter does: its numbers, its layout, and what it keeps.
import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { CHAPTERS, answer, chapter, paragraphs, read, scene } from "./support/course.js";
import { assertHolds, button, newPage, settled, site, textBox } from "./support/harness.js";
import { printedSheets } from "./support/paper.js";

const PHONE = { viewport: { width: 360, height: 740 } };

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

for (const [index, name] of CHAPTERS.entries()) {
  test(`on a phone, the numbers printed in “${name}” are its figures' own, and each figure stays above its text`, async () => {
    const page = await chapter(name, { ...PHONE, colorScheme: index % 2 ? "dark" : "light" });
    const source = await (await fetch(page.url())).text();
    const printed = [...source.matchAll(/data-value="([^"]+)">([^<]*)</g)].map(([, key, value]) => `${key}: ${value}`);
    const live = [];
    for (const paragraph of await paragraphs(page).all()) {
      await read(paragraph);
      const figure = paragraph.locator("xpath=ancestor::section").locator("surprisal-view");
      if (await paragraph.locator("dl").count()) await answer(paragraph);
      const values = await figure.evaluate((it) => it.reported);
      const places = await paragraph.locator("[data-value]").evaluateAll((all) => all.map((it) => [it.dataset.value, it.textContent]));
      live.push(...places.map(([key]) => `${key}: ${values[key]}`));
      assert.deepEqual(places.filter(([key, text]) => text !== values[key]), []);
      assert.deepEqual(await figure.getByRole("alert").allTextContents(), []);
      const { y, height } = await figure.boundingBox();
      if (!(await figure.getAttribute("exercise"))) assert.ok(y + height > 200, await paragraph.textContent());
    }
    assert.deepEqual(live, printed);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.deepEqual(await violations(page), []);
  });
}

test("the lesson's address leads to the contents, which mark what is done", async () => {
  const page = await newPage(PHONE);
  await page.goto(`${site.url}lesson.html`);
  await page.getByRole("link", { name: "Start with a game" }).click();
  await page.getByRole("link", { name: "Next: Surprise" }).click();
  await page.goto(`${site.url}learn/index.html`);
  assert.deepEqual(await page.locator("a.done").allTextContents(), ["1 Guessing"]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(await violations(page), []);
});

test("what was typed outlasts scrolling and a reload, holds the page still, and goes to the full view", async () => {
  const page = await chapter("dictionaries");
  const copies = scene(page, "copies");
  await copies.at("Each token begins");
  const top = await page.evaluate(() => scrollY);
  assert.deepEqual(await copies.type("to be or not to be"), ["144", "127"]);
  assert.equal(await page.evaluate(() => scrollY), top);
  await copies.at("A longer reach");
  await page.reload();
  await copies.at("Each token begins");
  await assertHolds(textBox(copies.figure), "to be or not to be");

  await button(page, "Start again").click();
  assert.deepEqual(await copies.numbers(), ["224", "129"]);
  await button(page, "Back to mine").click();
  assert.deepEqual(await copies.numbers(), ["144", "127"]);
  await page.locator("#copies").getByRole("link", { name: "Open this in the full view" }).click();
  await settled(page);
  await assertHolds(textBox(page), "to be or not to be");
  assert.equal(await page.locator(".result b").textContent(), "127 bits");
});

test("ranks that were typed for the twin outlast the next paragraph, and a reload at once", async () => {
  const page = await chapter("guessing");
  const twin = scene(page, "twin");
  await twin.at("The twin starts guessing");
  await twin.type(" 1", { isOver: false });
  assert.deepEqual(await twin.at("the same for every rank"), ["good"]);
  await twin.figure.getByRole("textbox").press("Control+End");
  await page.keyboard.type(" 1 8");
  await page.reload();
  assert.deepEqual(await twin.at("The twin starts guessing"), ["good l"]);
});

test("by keys, a wrong guess gets its reason and the right one's, moves the figure, and is remembered", async () => {
  const page = await chapter("dictionaries");
  const guess = page.locator("#overlap .guess");
  const reasons = () => guess.locator("dd:visible").count();
  assert.equal(await reasons(), 0);
  await button(guess, "5").focus();
  await page.locator("#overlap surprisal-view[step='2']").waitFor();
  await page.keyboard.press("Enter");
  await page.locator("#overlap .arc-name").getByText("go back 2, copy 10").waitFor();
  assert.equal(await reasons(), 2);
  await page.reload();
  assert.deepEqual([await button(guess, "5").getAttribute("aria-pressed"), await reasons()], ["true", 2]);
});

test("what follows a guess cannot be read until that is answered, or scrolled past", async () => {
  const page = await chapter("surprise");
  const [guess, next] = ["With sixteen letters", "The number of halvings"].map((words) => paragraphs(page).filter({ hasText: words }));
  const veil = () => next.evaluate(async (it) => (await Promise.allSettled(it.getAnimations().map(({ finished }) => finished)), getComputedStyle(it).filter));
  await read(guess);
  assert.match(await veil(), /^blur/);
  await read(next);
  assert.equal(await veil(), "none");
  await read(guess);
  assert.match(await veil(), /^blur/);
  await answer(guess);
  assert.equal(await veil(), "none");
});

test("on a phone a wrong choice is marked as wrong, and its reason comes into sight", async () => {
  const page = await chapter("sorting", PHONE);
  const guess = page.locator("#shuffle .guess");
  await read(guess);
  await button(guess, "It stays a jumble").click();
  assert.deepEqual(await guess.getByRole("button").evaluateAll((all) => all.map((it) => it.className)), ["wrong", "right"]);
  const [figure, choices, reason] = await Promise.all([page.locator("#shuffle figure"), guess.locator(".choices"), guess.locator(".chosen + dd")].map((it) => it.boundingBox()));
  assert.ok(choices.y >= figure.y + figure.height && reason.y + reason.height <= PHONE.viewport.height, JSON.stringify([figure, choices, reason]));
});

test("a sample that has to be fetched is no change of the reader's", async () => {
  const page = await chapter("sorting");
  const limits = scene(page, "limits");
  await limits.at("The figure tries eight");
  await limits.figure.locator(".app:not([data-unreported]) .few").waitFor();
  assert.equal(await button(page.locator("#limits"), "Start again").count(), 0);
});

test("a chapter reads with no script, and prints with its figures and its answers", async () => {
  const plain = await chapter("surprise", { javaScriptEnabled: false });
  assert.match(await plain.locator("main").innerText(), /Doubling the choices adds.*the entropy is 1\.7500/s);

  const page = await chapter("surprise");
  await page.locator(".app").nth(3).waitFor({ state: "attached" });
  await settled(page);
  const paper = (await printedSheets(page)).map((sheet) => sheet.text).join(" ");
  for (const words of ["Doubling the choices adds", "The entropy is 2.0000 bits", "Entropy 1.7500", "Entropy 1.8231", "In short"]) assert.ok(paper.includes(words), words);
});
