import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { folderWith } from "./support/folders.js";
import { assertHolds, button, coursePage, newPage, open, sentence, settled, textBox } from "./support/harness.js";

const HOSTILE = '"></iframe></script><b>\n=1+1 \\input{x} &amp; \'';

async function share(link, options) {
  const page = await open(link, options);
  await button(page, "Share").click();
  return page.getByRole("dialog");
}
const snippet = (dialog, name) => dialog.getByRole("textbox", { name, exact: true }).inputValue();

async function download(dialog, path) {
  const [file] = await Promise.all([dialog.page().waitForEvent("download"), button(dialog, "Download as one page").click()]);
  await file.saveAs(path);
}

test("each snippet opens the same state, with markup still text", async () => {
  const dialog = await share({ view: "dictionary", method: "lz78", text: HOSTILE, step: 3 });
  const explained = await dialog.locator(".sentence").textContent();
  const linked = await newPage();
  await linked.goto(await snippet(dialog, "Link"));
  const framed = await coursePage(await snippet(dialog, "Iframe"));
  const hosting = await coursePage(await snippet(dialog, "Element"));
  for (const scope of [linked, framed.frameLocator("iframe"), hosting]) {
    await assertHolds(textBox(scope), HOSTILE);
    await scope.getByText(explained).waitFor();
  }
  for (const host of [framed, hosting]) assert.equal(await host.evaluate(() => document.querySelector("b")), null);
});

test("with no script the element shows a picture of itself, which links to the view", async () => {
  const dialog = await share("view=dictionary&method=lzw&text=abab&theme=dark");
  await dialog.page().waitForFunction((box) => box.value.includes("<img"), await dialog.getByRole("textbox", { name: "Element" }).elementHandle());
  const [element, link] = [await snippet(dialog, "Element"), await snippet(dialog, "Link")];
  const plain = await coursePage(element.replace(/<script.*\n/, ""));
  assert.equal(await plain.getByRole("link", { name: "Open in Surprisal: Dictionary" }).getAttribute("href"), link);
  const { width, colours, corner } = await plain.locator("img").evaluate(async (image) => {
    const pen = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
    return { width: image.naturalWidth, colours: new Set(new Uint32Array(data.buffer)).size, corner: [...data.slice(400, 403)] };
  });
  assert.ok(width > 600 && colours > 100, String([width, colours]));
  assert.deepEqual(corner, [20, 22, 26]);

  const live = await coursePage(element);
  await assertHolds(textBox(live), "abab");
  assert.equal(await live.locator("img").isVisible(), false);
});

test("Copy works inside Share's iframe", async () => {
  const host = await coursePage(await snippet(await share("view=dasher"), "Iframe"));
  await host.frameLocator("iframe").locator(".app").waitFor();
  assert.equal(await host.frames()[1].evaluate(() => document.featurePolicy.allowsFeature("clipboard-write")), true);
});

test("an own problem is the same problem in each of the four forms", async () => {
  const dialog = await share({ view: "practice", exercise: "lz77", "own-text": "cabracadabra", "own-window": 7 });
  const saved = join(folderWith({}), "saved.html");
  await download(dialog, saved);
  const [linked, offline] = [await newPage(), await newPage()];
  await linked.goto(await snippet(dialog, "Link"));
  await offline.goto(pathToFileURL(saved).href);
  const [framed, hosting] = [await coursePage(await snippet(dialog, "Iframe")), await coursePage(await snippet(dialog, "Element"))];
  for (const scope of [linked, offline, framed.frameLocator("iframe"), hosting]) {
    await scope.getByRole("textbox", { name: /^Question/ }).waitFor();
    assert.match(await scope.locator(".practice").textContent(), /Window\s*7.*cabracadabra/);
  }
});

test("a file goes with the link, or Share says that it does not", async () => {
  const page = await open("view=codes&text=private");
  const prose = "It was a dark night. ".repeat(3000);
  await page.locator("input[type=file]").setInputFiles({ name: "night.txt", mimeType: "text/plain", buffer: Buffer.from(prose) });
  await page.getByText("63,000 bytes").first().waitFor();
  await button(page, "Share").click();
  const other = await newPage();
  await other.goto(await snippet(page.getByRole("dialog"), "Link"));
  await assertHolds(textBox(other), prose);
  await page.keyboard.press("Escape");

  await page.locator("input[type=file]").setInputFiles({ name: "noise.bin", mimeType: "application/octet-stream", buffer: Buffer.from([0, 1, 2]) });
  await page.getByText("00 01 02").waitFor();
  await button(page, "Share").click();
  await page.getByRole("dialog").getByText(/noise\.bin.* is not text, so it is not shared/).waitFor();
  assert.doesNotMatch(await snippet(page.getByRole("dialog"), "Link"), /private/);
});

test("the choices reach the preview and the snippets, and Copy copies", async () => {
  const dialog = await share("view=dictionary&text=abcabcabc", { permissions: ["clipboard-read", "clipboard-write"] });
  await dialog.getByLabel("Show the controls").uncheck();
  await dialog.getByLabel("Lock the text").check();
  await dialog.getByLabel("Theme").selectOption("dark");
  await dialog.getByLabel("Play on load").check();
  await button(dialog, "Pause").waitFor();
  assert.equal(await dialog.getByLabel("Method").isVisible(), false);
  assert.equal(await textBox(dialog).isEditable(), false);
  assert.equal(await dialog.locator(".surprisal").evaluate((root) => getComputedStyle(root).backgroundColor), "rgb(20, 22, 26)");
  await button(dialog, "Copy").first().click();
  await button(dialog, "Copied").waitFor();
  assert.match(await dialog.page().evaluate(() => navigator.clipboard.readText()), /controls=false&locked=true&play=true&theme=dark/);
  await dialog.page().keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
});

test("a text too long for a link goes into one page, which works from disk and in a sandbox", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "surprisal-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const text = `${randomBytes(9000).toString("hex")}${HOSTILE} thank yo`;
  const dialog = await share({ text });
  await dialog.getByText("Download it as one page instead").waitFor();
  assert.equal(await dialog.getByRole("textbox", { name: "Link" }).count(), 0);
  await download(dialog, join(folder, "first.html"));

  const offline = await newPage({ offline: true });
  await offline.goto(pathToFileURL(join(folder, "first.html")).href);
  await settled(offline);
  assert.equal(await textBox(offline).inputValue(), text);
  await textBox(offline).fill("Thank you");
  assert.match(await sentence(offline), /“u” was the 1st guess/, "the primer is inside it");
  await button(offline, "Share").click();
  await download(offline.getByRole("dialog"), join(folder, "second.html"));

  const files = { "/saved.html": readFileSync(join(folder, "second.html")) };
  const host = await coursePage('<iframe sandbox="allow-scripts" src="/saved.html" width="1200" height="700"></iframe>', { files });
  const sandboxed = host.frameLocator("iframe");
  await assertHolds(textBox(sandboxed), "Thank you");
  await textBox(sandboxed).press("End");
  await host.keyboard.type("!");
  await sandboxed.getByText(/“.!.” was/).waitFor();
  assert.equal(await textBox(sandboxed).inputValue(), "Thank you!");
  await button(sandboxed, "Compare").click();
  await sandboxed.getByRole("button", { name: /^All \d+ methods/ }).click();
  await sandboxed.getByRole("row").filter({ hasText: "bzip2" }).getByText("✓").waitFor();
  await button(sandboxed, "Dasher").click();
  await sandboxed.getByRole("textbox", { name: "Written text" }).waitFor();
});

test("the height that is asked for is that of the snippets and the preview", async () => {
  const page = await open("view=dictionary");
  await button(page, "Share").click();
  await page.getByRole("spinbutton", { name: "Height" }).fill("640");
  assert.match(await page.getByRole("textbox", { name: "Element" }).inputValue(), /height: 640px/);
  assert.match(await page.getByRole("textbox", { name: "Iframe" }).inputValue(), /height="640"/);
  assert.equal((await page.locator(".share-preview").boundingBox()).height, 640);
});
