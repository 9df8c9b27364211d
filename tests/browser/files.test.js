import assert from "node:assert/strict";
import { test } from "node:test";
import { assertHolds, button, open, settled, textBox, words } from "./support/harness.js";

const encoding = (page) => page.getByRole("combobox", { name: "Encoding" });

async function pick(page, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open file").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function opened(page, name) {
  await page.getByRole("group", { name: "File", exact: true }).getByText(name).waitFor();
  await settled(page);
}

test("a text reads the same however it was saved, and what was typed comes back", async () => {
  const page = await open("view=codes&text=mine");
  const western = "Grüße\naus Köln";
  const files = [
    ["UTF-8", Buffer.from(`\ufeff${western}`), western],
    ["UTF-16LE", Buffer.from(`\ufeff${western.replace("\n", "\r\n")}`, "utf16le"), western],
    ["UTF-16BE", Buffer.from(western, "utf16le").swap16(), western],
    ["Windows-1252", Buffer.from(western.replace("\n", "\r"), "latin1"), western],
    ["Windows-1251", Buffer.from("cff0e8e2e5f220e2f1e5ec20eef220ede0f1", "hex"), "Привет всем от нас"],
    ["Big5", Buffer.from("a7daadccaabaa440add3a448a143", "hex"), "我們的一個人。"],
  ];
  for (const [charset, buffer, text] of files) {
    await pick(page, `${charset}.txt`, buffer);
    await opened(page, `${charset}.txt`);
    assert.deepEqual([await encoding(page).inputValue(), await textBox(page).inputValue()], [charset, text]);
  }
  await button(page, "Back to my text").click();
  assert.equal(await textBox(page).inputValue(), "mine");
});

test("the encoding can be changed, or the exact bytes taken", async () => {
  const page = await open("view=codes&method=fixed");
  await pick(page, "a.txt", Buffer.from("é\r\n"));
  await encoding(page).selectOption("Windows-1252");
  await page.getByText("it has 5 bytes").waitFor();
  assert.equal(await textBox(page).inputValue(), "Ã©\n");
  await encoding(page).selectOption("Exact bytes");
  await page.getByText("C3 A9 0D 0A").waitFor();
  await settled(page);
  assert.equal(await words(page.locator(".code-total")), "32 bits");
});

test("a dropped file opens in a window, which outlasts a change of view and Back", async () => {
  const page = await open("view=dictionary&text=mine");
  const dataTransfer = await page.evaluateHandle(() => {
    const carried = new DataTransfer();
    carried.items.add(new File(["<b>start</b>", "-".repeat(1 << 20), "finish"], "long.txt"));
    return carried;
  });
  await page.locator(".panel").first().dispatchEvent("drop", { dataTransfer });
  await opened(page, "long.txt");
  assert.equal(await textBox(page).count(), 0);
  assert.match(await words(page.locator(".file-lines")), /<b>start<\/b>/);
  await button(page, "Codes").click();
  await page.goBack();
  await page.getByRole("slider", { name: "Place in the file" }).press("End");
  await page.getByText("bytes 1,048,577 to 1,048,594").waitFor();
  assert.match(await words(page.locator(".file-lines")), /finish$/);
  await page.reload();
  await assertHolds(textBox(page), "mine");
  assert.match(await words(page.getByRole("alert")), /long\.txt/);
});

test("a file over the limit is refused, and the limit is named", async () => {
  const page = await open("text=mine");
  await pick(page, "huge.bin", Buffer.alloc((16 << 20) + 1));
  assert.match(await words(page.getByRole("alert")), /“huge.bin” has 16.1 MB, and the limit is 16 MB/);
  assert.equal(await textBox(page).inputValue(), "mine");
});
