import assert from "node:assert/strict";
import { test } from "node:test";
import { assertHolds, button, open, settled, textBox, withoutMotion, words } from "./support/harness.js";

withoutMotion();

const encoding = (page) => page.getByRole("combobox", { name: "Encoding" });

async function pick(page, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open file").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function opened(page, name) {
  await page.getByRole("group", { name: "File", exact: true }).locator("b").getByText(name).waitFor();
  await settled(page);
}

test("a text reads the same however it was saved, and what was typed comes back", async () => {
  const page = await open("view=codes&text=mine");
  const western = "Grüße\naus Köln";
  const files = [
    ["UTF-8", Buffer.from(`\ufeff${western}`), western],
    ["UTF-16LE", Buffer.from(`\ufeff${western.replace("\n", "\r\n")}`, "utf16le"), western],
    ["UTF-16BE", Buffer.from(`\ufeff${western}`, "utf16le").swap16(), western],
    ["Windows-1252", Buffer.from(western.replace("\n", "\r"), "latin1"), western],
    ["Windows-1251", Buffer.from("cff0e8e2e5f220e2f1e5ec20eef220ede0f1", "hex"), "Привет всем от нас"],
    ["Big5", Buffer.from("a7daadccaabaa440add3a448a143", "hex"), "我們的一個人。"],
    ["Windows-1252", Buffer.from("It\x92s Tom\x92s", "latin1"), "It’s Tom’s"],
    ["Shift_JIS", Buffer.from("938c8b9e9373", "hex"), "東京都"],
    ["ISO-2022-JP", Buffer.from("\x1b$B$3$s$K$A$O\x1b(B"), "こんにちは"],
    ["UTF-8", Buffer.from("5\n3\n?\n7\n"), "5\n3\n?\n7\n"],
  ];
  for (const [charset, buffer, text] of files) {
    await pick(page, `${charset}.txt`, buffer);
    await opened(page, `${charset}.txt`);
    assert.deepEqual([await encoding(page).inputValue(), await textBox(page).inputValue()], [charset, text]);
  }
  await button(page, "Back to my text").click();
  assert.equal(await textBox(page).inputValue(), "mine");
});

test("the detector is fetched with the first file, and the menu reads what it cannot tell", async () => {
  const page = await open("view=codes");
  const fetched = [];
  page.on("request", (request) => request.url().endsWith("/encodings.bin") && fetched.push(request));
  for (const [buffer, guessed, charset, text] of [
    [Buffer.from("3 \xa4", "latin1"), "Windows-1252", "ISO-8859-15", "3 €"],
    [Buffer.from("Привет всем", "utf16le").swap16(), "Exact bytes", "UTF-16BE", "Привет всем"],
    [Buffer.from("今天天气很好。", "utf16le"), "Exact bytes", "UTF-16LE", "今天天气很好。"],
  ]) {
    await pick(page, `${charset}.txt`, buffer);
    await opened(page, `${charset}.txt`);
    assert.deepEqual([await encoding(page).inputValue(), fetched.length], [guessed, 1]);
    await encoding(page).selectOption(charset);
    await page.getByText(`As UTF-8 text it has ${Buffer.byteLength(text)} bytes`).waitFor();
    await assertHolds(textBox(page), text);
  }
});

test("Dasher names a training file's encoding, reads it in another, and takes it back", async () => {
  const page = await open("view=dasher");
  const bar = page.getByRole("group", { name: "Training file" });
  const alphabet = async () => Number(/(\d+) characters/.exec(await page.getByText(/^Learned “/).textContent())[1]);
  const files = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(".file.")).length);
  await page.locator(".dasher input[type=file]").first().setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("Gr\xfc\xdfe aus K\xf6ln", "latin1") });
  const withUmlauts = await alphabet();
  assert.equal(await encoding(bar).inputValue(), "Windows-1252");
  await encoding(bar).selectOption("UTF-8");
  await bar.getByText("Left out: 3 characters").waitFor();
  assert.deepEqual([await alphabet(), await files()], [withUmlauts - 3, 1]);
  await button(bar, "Take it back").click();
  await bar.waitFor({ state: "detached" });
  assert.equal(await files(), 0);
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

test("a paste of megabytes is opened as a file, and what was typed comes back", async () => {
  const page = await open("view=codes&method=fixed&text=mine", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("café ".repeat(400_000)));
  await textBox(page).press("Control+V");
  await page.getByRole("group", { name: "File" }).getByText("2,400,000 bytes").waitFor();
  await button(page, "Back to my text").click();
  await assertHolds(textBox(page), "mine");
});
