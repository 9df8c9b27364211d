// Each view opens, draws and follows a key. These are all the browser tests that `scripts/test --quick` runs.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import test from "node:test";
import { open, settled } from "./support/harness.js";

const folders = readdirSync(new URL("../../src/app/views/", import.meta.url), { withFileTypes: true });

for (const { name: view } of folders.filter((it) => it.isDirectory())) {
  test(`${view} opens and answers`, async () => {
    const page = await open({ view });
    assert.equal((await page.locator("nav [aria-current]").textContent()).toLowerCase(), view);
    assert.ok(await page.locator(".panel-body > *, canvas").count(), "something is drawn");

    const shown = () => page.locator(".frame").evaluate((frame) => [frame.innerText, frame.querySelector("canvas")?.toDataURL()]);
    const before = await shown();
    await page.getByRole("textbox").first().click();
    await page.keyboard.press("Control+End");
    await page.keyboard.type(" 7\n");
    await settled(page);
    assert.notDeepEqual(await shown(), before);
    assert.equal(await page.locator(".stale").count(), 0);
  });
}
