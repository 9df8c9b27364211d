// The element in pages that the real reveal.js, MkDocs Material and Sphinx make.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { ROOT, folderWith, run, serveFolder } from "./support/folders.js";
import { button, newPage, settled, site, textBox } from "./support/harness.js";
import { printedSheets } from "./support/paper.js";

const SCRIPT = `${site.url}surprisal.js`;
const element = (attributes) => `<surprisal-view ${attributes}></surprisal-view>`;
const ZOOM = element('figure="zoom" text="It is time to "');
const [LIGHT, DARK] = ["rgb(246, 245, 241)", "rgb(20, 22, 26)"];

async function visit(address, options) {
  const page = await newPage(options);
  await page.goto(address);
  await page.locator(".app").first().waitFor({ state: "attached" });
  return page;
}

const hasPaper = (page, colour) =>
  page.waitForFunction((colour) => getComputedStyle(document.querySelector("surprisal-view").shadowRoot.firstChild).backgroundColor === colour, colour);

async function deck() {
  const folder = folderWith({
    "index.html": `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="reveal/reveal.css"><style>.reveal-viewport { background: #191919; color: #fff }</style>
      <script type="module" src="${SCRIPT}"></script>
      <div class="reveal"><div class="slides">
        <section><h2>Intervals</h2>${ZOOM}</section>
        <section>${element('view="dasher"')}</section>
        <section><h2>LZW</h2>${element('view="dictionary" method="lzw" text="data_at_a_date"')}</section>
        <section>${element('figure="guesses" text="Thank yo"')}</section>
      </div></div>
      <script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  });
  symlinkSync(join(ROOT, "node_modules/reveal.js/dist"), join(folder, "reveal"));
  return (await serveFolder(folder)).origin;
}

test("reveal.js gets none of our keys until Escape", async () => {
  const page = await visit(await deck());
  const state = () => page.evaluate(() => [window.Reveal.getIndices().h, window.Reveal.isOverview(), window.Reveal.isPaused(), !!document.fullscreenElement]);
  const first = page.locator("surprisal-view").first();
  await textBox(first).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("nap off. b?");
  assert.equal(await textBox(first).inputValue(), "It is time to nap off. b?");
  await button(first, "Step back").click();
  for (const key of ["ArrowRight", "ArrowLeft", "End", " "]) await page.keyboard.press(key);
  assert.deepEqual(await state(), [0, false, false, false]);

  await page.keyboard.press("Escape");
  await page.keyboard.press("n");
  assert.deepEqual(await state(), [1, false, false, false]);
  await page.getByRole("application", { name: /^Dasher/ }).focus();
  for (const key of [" ", "ArrowRight", "ArrowDown", " "]) await page.keyboard.press(key);
  assert.deepEqual(await state(), [1, false, false, false]);
  await page.keyboard.press("PageDown");
  assert.deepEqual(await state(), [2, false, false, false]);
});

test("on a slide that is scaled up, the zoom has a pixel for each on the screen", async () => {
  const page = await visit(await deck(), { viewport: { width: 1920, height: 1080 } });
  const canvas = page.locator("surprisal-view").first().locator("canvas[width]");
  const [drawn, laidOut] = await canvas.evaluate((it) => [it.width, it.clientWidth]);
  const { width } = await canvas.boundingBox();
  assert.ok(width > 1.3 * laidOut && Math.abs(drawn / width - 1) < 0.1, String([drawn, laidOut, width]));
});

test("a slide is centred on the room that the element will take, and is dark with the deck", async () => {
  const [page, address] = [await newPage(), await deck()];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/core.bin", (route) => released.then(() => route.continue()));
  await page.goto(address);
  await page.locator(".reveal.ready").waitFor();
  const place = () => page.locator(".present surprisal-view").boundingBox();
  const before = await place();
  release();
  await page.locator(".present canvas").waitFor();
  await hasPaper(page, DARK);
  assert.deepEqual(await place(), before);
  for (const slide of [0, 2]) {
    await page.evaluate((slide) => window.Reveal.slide(slide), slide);
    const [room, foot] = [await place(), await page.locator(".present .transport").boundingBox()];
    assert.ok(room.y >= 0 && room.y + room.height <= 720 && foot.y + foot.height <= room.y + room.height, JSON.stringify([room, foot]));
  }
});

test("reveal.js prints a finished figure on each slide", async () => {
  const page = await visit(`${await deck()}/?print-pdf`);
  await page.locator(".pdf-page .app").nth(3).waitFor();
  await settled(page);
  const sheets = await printedSheets(page, { preferCSSPageSize: true, printBackground: true });
  assert.equal(sheets.length, 4);
  assert.match(sheets[0].text, /Intervals.*was the 1st guess.*112 → \d\d bits/);
  assert.match(sheets[2].text, /LZW.*Growing dictionary.*112 → \d+ bits/);
  assert.match(sheets[3].text, /1 u .*9\d%|1 u .*>99%/);
});

test("MkDocs Material keeps its page while a student guesses, and its switch turns the figure dark", async () => {
  const folder = folderWith({
    "mkdocs.yml": `site_name: Course
extra_javascript: [{ path: "${SCRIPT}", type: module }]
theme:
  name: material
  font: false
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Light } }
`,
    "docs/index.md": `# Guessing\n\n${element('view="guess" panel="play" secret="bm8gcGFzcw"')}\n\n${ZOOM}\n`,
    "docs/next.md": "# Next\n",
  });
  run(folder, "mkdocs", "build", "--quiet");
  const page = await visit(`${(await serveFolder(join(folder, "site"))).origin}/`, { colorScheme: "dark" });
  const address = page.url();
  await hasPaper(page, LIGHT);
  await page.getByRole("application").focus();
  await page.keyboard.type("nfo pass");
  await page.locator(".board.over").waitFor();
  assert.deepEqual([page.url(), await page.locator("#__search").isChecked()], [address, false]);

  await page.getByTitle("Dark", { exact: true }).click();
  await hasPaper(page, DARK);
  await page.locator("canvas").scrollIntoViewIfNeeded();
  const isRulerDark = (canvas) => canvas.getContext("2d").getImageData(canvas.width - 2, 1, 1, 1).data[0] === 0x1c;
  await page.waitForFunction(isRulerDark, await page.locator("canvas").elementHandle());
  await page.keyboard.press("Escape");
  await page.locator("h1").click();
  await page.keyboard.press("n");
  await page.waitForURL(/next/);
});

test("Sphinx with furo leaves a fraction in our box, and its switch turns the figure dark", async () => {
  const folder = folderWith({
    "conf.py": `html_theme = "furo"\nhtml_js_files = [("${SCRIPT}", {"type": "module"})]\n`,
    "index.rst": `Practice\n========\n\n.. raw:: html\n\n   ${element('view="practice" exercise="ppm" height="auto"')}\n`,
  });
  run(folder, "sphinx-build", "-q", ".", "site");
  const page = await visit(`${(await serveFolder(join(folder, "site"))).origin}/`);
  const answer = page.getByRole("textbox", { name: /^Question/ });
  await answer.click();
  await page.keyboard.type("3/4");
  assert.deepEqual([await answer.inputValue(), await page.locator("input[name=q]").inputValue()], ["3/4", ""]);

  await hasPaper(page, LIGHT);
  await page.locator(".theme-toggle:visible").click();
  await hasPaper(page, DARK);
  await answer.click();
  await page.keyboard.press("Escape");
  await page.keyboard.type("/x");
  assert.equal(await page.locator("input[name=q]").inputValue(), "x");
});
