import assert from "node:assert/strict";
import test from "node:test";
import puppeteer from "puppeteer-core";
import { serve } from "./support/site.js";

test("every view works in Firefox", async (context) => {
  assert.ok(process.env.FIREFOX, "set FIREFOX to the browser's path, as scripts/test does");
  const [site, browser] = await Promise.all([serve(), puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX })]);
  context.after(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.setDefaultTimeout(60_000);
  await page.setViewport({ width: 1280, height: 720 });
  const settled = () => page.waitForSelector(".app:not([data-busy])");

  await page.goto(`${site.url}#text=`);
  await settled();
  await page.type('textarea[aria-label="Text"]', "Thank you");
  await page.waitForFunction(() => /“.?u.?” was the 1st guess/.test(document.querySelector(".sentence").textContent));

  const tabs = await page.$$("nav button");
  assert.ok(tabs.length >= 8);
  for (const tab of tabs) {
    await tab.click();
    await settled();
    const title = await tab.evaluate((it) => it.textContent);
    const drawn = await page.$$eval("canvas, .panel-body > *", (found) => found.filter((it) => it.clientHeight > 20).length);
    assert.ok(drawn > 0, `${title} draws something`);
  }
  assert.deepEqual(problems, []);
});
