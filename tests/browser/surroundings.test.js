// The page under a translator, forced colours, Safari's way with buttons, and a browser that is too old.
import assert from "node:assert/strict";
import test from "node:test";
import { button, coursePage, methodButton, newPage, open, sentence, settled, site, textBox, withoutMotion } from "./support/harness.js";

withoutMotion();

/** In the page: swaps each text node for a `font` element, as Chrome's translator does. Gives how many. */
function translate() {
  const roots = [document.body, ...[...document.querySelectorAll("surprisal-view")].map((it) => it.shadowRoot)];
  const texts = roots.flatMap((root) => [...root.querySelectorAll("*")]).filter((it) => it.translate).flatMap((it) => [...it.childNodes]);
  const words = texts.filter((it) => it.nodeType === Node.TEXT_NODE && it.data.trim());
  for (const text of words) text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
  return words.length;
}

test("a translator leaves the app alone, and gets the course's prose", async () => {
  for (const view of ["contexts", "dictionary"]) {
    const page = await open({ view, text: "the red hen" });
    const before = await sentence(page);
    assert.equal(await page.evaluate(translate), 0);
    await textBox(page).pressSequentially(" and");
    assert.notEqual(await sentence(page), before);
  }
  const chapter = await newPage();
  await chapter.goto(`${site.url}learn/surprise.html`);
  await chapter.locator(".app").first().waitFor();
  assert.ok((await chapter.evaluate(translate)) > 20);
  assert.equal(await chapter.locator(".app font").count(), 0);
});

test("under forced colours a label stands out from what is behind it, whatever the link's theme", async () => {
  for (const [colorScheme, theme] of [["dark", "light"], ["light", "dark"]]) {
    const options = { forcedColors: "active", colorScheme };
    const lightness = (colour) => colour.match(/\d+/g).slice(0, 3).reduce((sum, part) => sum + part / 765, 0);
    const page = await open({ view: "codes", theme }, options);
    const paper = await page.locator(".card").first().evaluate((it) => getComputedStyle(it).backgroundColor);
    const inks = await page.locator(".panel svg text").evaluateAll((found) => found.map((it) => getComputedStyle(it).fill));
    assert.ok(inks.length > 10 && inks.every((ink) => Math.abs(lightness(ink) - lightness(paper)) > 0.5), `${inks} on ${paper}`);

    const ppm = await open({ view: "contexts", method: "ppm", text: "abracadabra", theme }, options);
    const [ink, mark, adjust] = await ppm.locator("mark b").first().evaluate((it) => [getComputedStyle(it).color, getComputedStyle(it.parentNode).backgroundColor, getComputedStyle(it).forcedColorAdjust]);
    assert.ok(Math.abs(lightness(ink) - lightness(mark)) > 0.5 && adjust === "none", `${ink} on ${mark}`);
  }
});

test("a browser without light-dark() is told so, and keeps the link's text", async () => {
  const page = await newPage();
  await page.addInitScript(() => (CSS.supports = () => false));
  await page.goto(`${site.url}#text=mine`);
  assert.match(await page.getByRole("alert").textContent(), /too old.*Safari 17\.5/);
  assert.equal(await textBox(page).inputValue(), "mine");
  await page.goto(`${site.url}learn/surprise.html`);
  assert.match(await page.getByRole("alert").first().textContent(), /too old/);
});

test("a menu takes its click where that gives the focus to what is around it, as in Safari", async () => {
  const page = await coursePage(`<script type="module" src="${site.url}surprisal.js"></script><main tabindex="-1"><surprisal-view view="codes"></surprisal-view></main>`);
  await settled(page);
  await page.evaluate(() => addEventListener("mousedown", (event) => {
    if (!event.composedPath().some((it) => it.localName === "button")) return;
    event.preventDefault();
    document.querySelector("main").focus();
  }));
  await methodButton(page).click();
  await page.locator('.method-picker [value="shannon-fano"]').click({ delay: 100 });
  await button(page, "Method: Shannon–Fano").waitFor();
});

test("no box is corrected by the keyboard, and Safari has its prefixes", async () => {
  const page = await open({ view: "dictionary", mode: "decode" });
  const boxes = await page.locator("textarea, input:not([type])").evaluateAll((found) => found.map((it) => it.getAttribute("autocorrect")));
  assert.ok(boxes.length >= 3 && boxes.every((it) => it === "off"), `${boxes}`);
  const styles = await (await fetch(`${site.url}surprisal.css`)).text();
  assert.equal(styles.match(/-webkit-user-select/g).length, styles.match(/[;{]user-select/g).length);
});
