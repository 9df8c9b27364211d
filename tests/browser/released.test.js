// Elements that pages have been written with must open in every later release. Add to the fixture; never change it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { button, coursePage, hash, newPage, panel, settled, site, withoutMotion } from "./support/harness.js";

withoutMotion();

// Each line has the attributes, the element's width and height in a column of 800 px, and parameters of the link that it reports.
const pinned = readFileSync(new URL("../fixtures/elements-2.tsv", import.meta.url), "utf8").trimEnd().split("\n");

test("released attributes give the same size and state", async () => {
  const page = await coursePage(`<script type="module" src="${site.url}surprisal.js"></script><main style="width: 800px"></main>`);
  for (const [attributes, size, link] of pinned.map((line) => line.split("\t"))) {
    await page.locator("main").evaluate((main, attributes) => {
      main.innerHTML = `<surprisal-view ${attributes}></surprisal-view>`;
      window.reported = new Promise((resolve) => main.firstChild.addEventListener("change", (event) => resolve(event.detail.link)));
    }, attributes);
    await settled(page);
    const { width, height } = await page.locator("surprisal-view").boundingBox();
    await button(page, "To the start").click();
    const reported = new URLSearchParams(await page.evaluate(() => window.reported));
    const lost = [...new URLSearchParams(link)].filter(([name, value]) => reported.get(name) !== value);
    assert.deepEqual([attributes, `${width} ${height}`, lost, await page.getByRole("alert").count()], [attributes, size, [], 0]);
  }
});

// Each line has a link, the key and the lines of a log as the second release stored it, and the answers that it had shown.
test("a released exercise log opens at the same question", async () => {
  const logs = readFileSync(new URL("../fixtures/logs-3.jsonl", import.meta.url), "utf8").trimEnd().split("\n").map((line) => JSON.parse(line));
  const page = await newPage();
  await page.addInitScript((logs) => logs.forEach(([, key, lines]) => sessionStorage.setItem(key, lines)), logs);
  for (const [link, , , answers] of logs) {
    await page.goto(site.url + hash(link));
    await panel(page, "Your working").locator("td b").first().waitFor();
    await settled(page);
    assert.deepEqual(await panel(page, "Your working").locator("td b").allTextContents(), answers);
  }
});
