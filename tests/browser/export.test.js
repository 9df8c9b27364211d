import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { button, hash, newPage, open, panel, serve, settled, site, unfold, withoutMotion } from "./support/harness.js";
import { download } from "./support/download.js";

withoutMotion();

const NASTY = '"></iframe></script><b>=1+1\\input{x}';

/** Opens the export menu in `scope` if need be, and saves the first thing offered in a format. */
async function save(page, scope, format, menu = "Export") {
  if (!(await button(scope, format).or(scope.locator(".export .menu-card")).count())) await button(scope, menu).click();
  return download(page, () => button(scope, format).first().click());
}

/** The size of a picture, and how many colours it has. */
const inspect = (page, { bytes }, type) =>
  page.evaluate(async (url) => {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    return { width: image.width, corner: [...data.slice(0, 4)], colours: new Set(new Uint32Array(data.buffer)).size };
  }, `data:${type};base64,${bytes.toString("base64")}`);

test("a table is saved in each format, by keyboard", async () => {
  const page = await open({ text: "data_at_a_date" });
  const dictionary = panel(page, "Dictionary");
  await button(dictionary, "Export").focus();
  await page.keyboard.press("Enter");
  await button(dictionary, "CSV").waitFor();
  const files = [];
  for (const format of ["CSV", "Markdown", "LaTeX"]) {
    await page.keyboard.press("Tab");
    assert.equal(await page.locator(":focus").textContent(), format);
    files.push(await download(page, () => page.keyboard.press("Enter")));
  }
  assert.deepEqual(files.map((file) => file.name.split(".")[1]), ["csv", "md", "tex"]);
  assert.match(files[0].text, /\r\n256,"da",.*\r\n257,"at",(.*\r\n){8}265,"te",.*\r\n$/);
  assert.match(files[1].text, /\n\| 260 \| \\_a \|/);
  assert.match(files[2].text, /\n260 & \\_a &/);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Export");
});

test("a long table is saved whole, while the page goes on drawing", async () => {
  const text = await readFile(new URL("../../www/english.txt", import.meta.url), "utf8");
  const page = await open({ view: "dictionary", method: "lzw", maxbits: 16, text });
  const table = await unfold(page, "Encoder and decoder");
  const count = Number(await table.locator("table").first().getAttribute("aria-rowcount"));
  assert.ok(count > 10_000 && (await table.locator("tr").count()) < 100);
  await button(table, "Export").click();
  await button(table, "CSV").first().waitFor();
  // A clock that races makes every row use up a slice, however quick the machine is.
  await page.evaluate(() => {
    const [now, post] = [performance.now.bind(performance), MessagePort.prototype.postMessage];
    let [lead, pauses] = [0, 0];
    performance.now = () => now() + (lead += 0.05);
    MessagePort.prototype.postMessage = function (message) {
      window.pauses = ++pauses;
      post.call(this, message);
    };
  });
  const file = await save(page, table, "CSV");
  assert.equal(file.text.split("\r\n").length - 1, count);
  assert.ok((await page.evaluate(() => window.pauses)) > 20);
});

test("a plain table is saved as it reads", async () => {
  const page = await open({ view: "compare", text: "abracadabra" });
  const table = page.locator(".panel", { has: page.locator("table.table") }).first();
  const lines = (await save(page, table, "Markdown")).text.trim().split("\n");
  assert.equal(lines.length - 1, await table.locator("table").first().locator("tr").count());
  assert.equal(new Set(lines.map((line) => line.split("|").length)).size, 1);
  assert.ok(lines.some((line) => /Huffman.*\| \d/.test(line)));
});

test("a CSV holds the data: codewords as text, whole phrases, plain numbers and Compare's sizes", async () => {
  const saved = async (link, name) => {
    const page = await open(link);
    return (await save(page, panel(page, name), "CSV")).text.split("\r\n");
  };
  assert.match((await saved({ view: "codes", method: "fixed", symbols: "abcdefgh", text: "ab" }, "Code table")).join("|"), /"b",1,[^|]*,3,"=""001"""/);
  assert.ok((await saved({ view: "dictionary", method: "lzw", text: "a".repeat(300) }, "Dictionary")).some((line) => line.includes(`"${"a".repeat(20)}"`)));
  assert.equal((await saved({ view: "guess", method: "rank", model: "uniform", symbols: "abcd", end: "length", text: "a" }, "Next guesses"))[1], '1,"a",0.250000');
  const sizes = await saved({ view: "compare", all: true, text: "abracadabra ".repeat(100) }, "Sizes and speeds");
  assert.equal(sizes[0], '\ufeff"method","bits","bytes","share","bits/char","encode, ms","decode, ms","decodes"');
  assert.ok(sizes.some((line) => /^"Fixed width",9600,1200,1\.0000,8\.0000,[\d.]+,[\d.]+,"yes"$/.test(line)));
  assert.ok(sizes.some((line) => line.startsWith('"Context mixing (end: length, primed)",')));
});

test("the zoom is saved as an SVG that looks as its canvas does", async () => {
  const page = await open({ text: "<b>It is time to " });
  const zoom = panel(page, "Arithmetic coding");
  const svg = await save(page, zoom, "SVG");
  assert.doesNotMatch(svg.text, /class=|var\(|color\(|<image|<b>/);
  const difference = await zoom.locator("canvas").evaluate(async (canvas, source) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
    await image.decode();
    const [ours, theirs] = [canvas, image].map((it) => {
      const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      pen.drawImage(it, 0, 0);
      return pen.getImageData(0, 0, canvas.width, canvas.height).data;
    });
    return ours.reduce((sum, value, index) => sum + Math.abs(value - theirs[index]), 0) / ours.length;
  }, svg.text);
  assert.ok(difference < 2, String(difference));
  assert.ok(svg.text.split("<text").length > 40);
});

test("users' text stays text in a table", async () => {
  const page = await open({ text: NASTY.repeat(12) });
  const saved = async (format) => (await save(page, panel(page, "Dictionary"), format)).text;
  const csv = await saved("CSV");
  assert.match(csv, /,"'=1\+1",/);
  assert.doesNotMatch(csv, /,"?[=+@]/);
  const markdown = await saved("Markdown");
  assert.match(markdown, /&lt;b&gt;/);
  assert.doesNotMatch(markdown, /[<>]/);
  const latex = await saved("LaTeX");
  assert.match(latex, /\\textbackslash\{\}inp/);
  assert.doesNotMatch(latex, /\\inp/);
});

test("a drawing is saved as a self-contained SVG and as a PNG, in the page's colours", async () => {
  const page = await open({ view: "codes", text: NASTY }, { colorScheme: "dark" });
  const figure = page.locator(".panel", { has: page.locator("svg[role] text") }).first();
  const svg = await save(page, figure, "SVG");
  const labels = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...parsed.querySelectorAll("text, parsererror")].map((it) => it.textContent);
  }, svg.text);
  assert.deepEqual(labels, await figure.locator("svg[role] text").allTextContents());
  assert.ok(labels.includes("<"));
  assert.doesNotMatch(svg.text, /class=|var\(|light-dark|<script|<b>/);

  const [drawn, painted] = [await inspect(page, svg, "image/svg+xml"), await inspect(page, await save(page, figure, "PNG"), "image/png")];
  assert.equal(painted.width, 2 * drawn.width);
  for (const picture of [drawn, painted]) {
    assert.deepEqual(picture.corner, [0x1c, 0x1f, 0x25, 255]);
    assert.ok(picture.colours > 50);
  }
});

test("a canvas is saved as a PNG", async () => {
  const page = await open();
  const intervals = panel(page, "Arithmetic coding");
  const picture = await inspect(page, await save(page, intervals, "PNG"), "image/png");
  assert.equal(picture.width, await intervals.locator("canvas").evaluate((canvas) => canvas.width));
  assert.ok(picture.colours > 50 && picture.corner[3] === 255);
});

test("under a strict content security policy, SVG is saved and PNG says why not", async () => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const strict = await serve((_, response) => void response.setHeader("content-security-policy", policy));
  const page = await newPage({ expected: /data:image\/svg/ });
  await page.goto(strict.url + hash({ view: "codes", text: "abracadabra" }));
  await settled(page);
  const figure = page.locator(".panel", { has: page.locator("svg[role] text") }).first();
  assert.match((await save(page, figure, "SVG")).text, /^<svg/);
  await button(figure, "PNG").first().click();
  await figure.getByText("Save the SVG instead").waitFor();
  strict.close();
});

test("the trace is saved as the API gives it", async () => {
  for (const method of ["lz77", "ppm", "huffman"]) {
    const page = await open({ method, text: NASTY, working: true });
    const file = await save(page, page, "JSON", "Export the trace");
    const expected = await page.evaluate(async ([url, text, spec]) => {
      const api = await import(`${url}surprisal.js`);
      await api.default();
      return api.trace(text, spec);
    }, [site.url, NASTY, { method }]);
    assert.equal(file.name, `${method}-trace.json`);
    assert.deepEqual(JSON.parse(file.text), expected);
  }
});
