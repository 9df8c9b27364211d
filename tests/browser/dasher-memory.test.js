import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { withSetting, written } from "./support/dasher.js";
import { assertHolds, button, newPage, open, settled, site } from "./support/harness.js";

const news = (page, pattern) => page.getByRole("status").filter({ hasText: pattern }).waitFor();
const language = (page) => withSetting(page, "Language", (list) => list.inputValue());
const setLanguage = (page, choice) => withSetting(page, "Language", (list) => list.selectOption(choice));

async function expects(page, context, next) {
  await settled(page);
  await written(page).fill(context);
  await page.locator("canvas", { hasText: `Likeliest next: “${next}”` }).waitFor();
}

async function choose(page, item, event) {
  await button(page, "Learning").click();
  return (await Promise.all([event && page.waitForEvent(event), button(page, item).click()]))[0];
}

const give = async (page, item, buffer) =>
  (await choose(page, item, "filechooser")).setFiles({ name: "given.txt", mimeType: "text/plain", buffer });

async function visit(page) {
  await page.goto(`${site.url}#view=dasher&language=it`);
  await settled(page);
  return page;
}

test("a file trains it, and all survives a reload, or a backup and a clearing", async () => {
  const page = await open("view=dasher&language=fi");
  await give(page, "Train from a file…", Buffer.from("\ufeffþú ert góður\r\n".repeat(50), "utf16le"));
  await news(page, /^Learned/);
  await setLanguage(page, "de");
  await setLanguage(page, "fi");
  await written(page).fill("kept <b>");
  await page.reload();
  await settled(page);
  assert.equal(await written(page).inputValue(), "kept <b>");
  await expects(page, "þú ert gó", "ð");

  const backup = await readFile(await (await choose(page, "Export a backup", "download")).path());
  await choose(page, "Clear everything…");
  await button(page, "Clear").click();
  await news(page, /are cleared/);
  assert.deepEqual([await written(page).inputValue(), await page.evaluate(() => localStorage.length)], ["", 0]);
  await give(page, "Import a backup…", Buffer.from("a shopping list"));
  await news(page, /was not imported: it is not a backup/);
  await give(page, "Import a backup…", backup);
  await news(page, /^Imported/);
  assert.deepEqual([await written(page).inputValue(), await language(page)], ["þú ert gó", "fi"]);
  await expects(page, "þú ert gó", "ð");
});

test("two tabs keep their own pages and both their lessons", async () => {
  const first = await open("view=dasher&language=it");
  const second = await first.context().newPage();
  const tabs = [[first, "zyxw ".repeat(9)], [second, "qjvk ".repeat(9)]];
  for (const [tab, text] of tabs) {
    await tab.goto(first.url());
    await written(tab).fill(text);
    await tab.waitForFunction((text) => Object.values(localStorage).some((it) => it.endsWith(text)), text);
  }
  for (const [tab, text] of tabs.toReversed()) {
    await tab.reload();
    await assertHolds(written(tab), text);
  }
  await expects(first, "qjv", "k");
});

for (const [trouble, sabotage, pattern] of [
  ["missing", () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } }), /allows no storage/],
  ["full", () => { for (let size = 1 << 22; size >= 1; size /= 2) try { localStorage.setItem(`x${size}`, "x".repeat(size)); } catch { continue; } }, /storage is full/],
]) {
  test(`with storage ${trouble} it works and says so`, async () => {
    const page = await newPage();
    await page.addInitScript(sabotage);
    await visit(page);
    await written(page).fill("zyxw ".repeat(20));
    await button(page, "New").click();
    await expects(page, "zyxw zyx", "w");
    await page.getByRole("alert").filter({ hasText: pattern }).waitFor();
  });
}

test("each language is fetched when it is chosen, and predicts its own script", async () => {
  const page = await newPage({ expected: /404|integrity/ });
  const fetched = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/(?<=languages\/)\w+/) ?? [])));
  await page.route("**/languages/pl.txt", (route) => route.fulfill({ status: 404 }));
  await visit(page);
  const samples = { ru: "челове", el: "δικαίωμ", ar: "الإنسا", he: "זכויו", de: "Freihei" };
  for (const [index, [tag, context]] of Object.entries(samples).entries()) {
    assert.deepEqual(fetched, ["it", ...Object.keys(samples).slice(0, index)]);
    await setLanguage(page, tag);
    await expects(page, context, "кαنתt"[index]);
  }
  await setLanguage(page, "pl");
  await page.getByRole("alert").getByText(/primer could not be loaded/).waitFor();
});

test("the text is copied, saved and spoken", async () => {
  const page = await open("view=dasher&language=fr", { permissions: ["clipboard-read", "clipboard-write"] });
  await written(page).fill("Où es-tu ?");
  await button(page, "Copy").click();
  await news(page, /^Copied/);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "Où es-tu ?");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  assert.equal(await readFile(await download.path(), "utf8"), "Où es-tu ?");
  // A test machine has no voices, so this one only listens.
  await page.evaluate(() => void (speechSynthesis.speak = ({ lang, text }) => (window.spoken = [lang, text])));
  await button(page, "Speak").click();
  assert.deepEqual(await page.evaluate(() => window.spoken), ["fr", "Où es-tu ?"]);
});
