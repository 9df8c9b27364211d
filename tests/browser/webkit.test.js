// A smoke test in Safari's engine, of every view, the menus and the element.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { serve } from "./support/site.js";
import { launchWebKit, until } from "./support/webkit.js";

const ESCAPE = "\uE00C";
const [site, page] = await Promise.all([serve(), launchWebKit()]);
after(() => page.close());

const settled = () => until(() => page.evaluate(() => !!document.querySelector(".app:not([data-busy])")), "the page to settle");
const has = (selector) => page.evaluate((it) => !!document.querySelector(it), selector);
const click = (words) => page.click((it) => [...document.querySelectorAll("button")].find((button) => button.textContent === it && button.offsetParent), words);

async function open(link) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#${link}`);
  await settled();
}

test("every view draws, and follows the keys", async () => {
  await open("text=");
  await page.click(() => document.querySelector(".text-box"));
  await page.press("Thank you");
  await until(() => page.evaluate(() => /“.?u.?” was the 1st guess/.test(document.querySelector(".sentence").textContent)), "the sentence");
  const titles = await page.evaluate(() => [...document.querySelectorAll("nav button")].map((it) => it.textContent));
  assert.ok(titles.length >= 9);
  for (const title of titles) {
    await click(title);
    await until(() => page.evaluate((it) => document.querySelector("nav [aria-current]").textContent === it, title), title);
    await settled();
    const isDrawn = () => [...document.querySelectorAll("canvas, .panel-body > *")].some((it) => it.clientHeight > 20);
    await until(() => page.evaluate(isDrawn), `${title} to draw`);
    assert.equal(await has(".splash, .notice[role=alert]"), false, title);
  }
});

test("the menus open, act and close", async () => {
  await open("view=codes&text=");
  await click("Table");
  await page.click(() => document.querySelector(".table-editor textarea"));
  await page.press("15 7 6 6 5");
  await until(() => page.evaluate(() => document.body.innerText.includes("These counts take 87 bits")), "the table");
  await click("Done");
  await click("Huffman");
  await page.click(() => document.querySelector('.method-picker [value="shannon-fano"]'));
  await until(() => page.evaluate(() => document.body.innerText.includes("89 bits")), "Shannon–Fano");
  await click("Examples");
  await until(() => has(".menu-card"), "the menu");
  await page.press(ESCAPE);
  await until(async () => !(await has(".menu-card")), "the menu to close");
});

test("a trie's label stands clear of its number", async () => {
  await open("view=dictionary&method=lzw&text=ababab");
  const gaps = await until(() => page.evaluate(() => {
    const texts = [...document.querySelectorAll(".drawing text:has(tspan[y])")];
    const middle = (box) => box.y + box.height / 2;
    return texts.length && texts.map((it) => middle(it.getExtentOfChar(it.getNumberOfChars() - 1)) - middle(it.getExtentOfChar(0)));
  }), "the trie");
  assert.ok(gaps.every((gap) => gap > 13), `${gaps}`);
});

test("the course's elements draw, and would be scaled to the paper", async () => {
  await page.goto(`${site.url}learn/surprise.html`);
  const isDrawn = () => document.querySelector("surprisal-view").shadowRoot?.querySelector(".app:not([data-busy]) .panel-body > *")?.clientHeight > 20;
  await page.evaluate(() => document.querySelector("surprisal-view").scrollIntoView());
  await until(() => page.evaluate(isDrawn), "the first figure");
  const zoom = await page.evaluate(() => {
    const element = document.querySelector("surprisal-view");
    const rules = element.shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
    const holder = element.shadowRoot.firstElementChild;
    holder.style.setProperty("--screen-width", `${2 * element.clientWidth}px`);
    rules.filter((rule) => rule.media?.mediaText === "print").forEach((rule) => (rule.media.mediaText = "all"));
    return getComputedStyle(holder).zoom;
  });
  assert.ok(Math.abs(zoom - 0.5) < 0.01, zoom);
});
