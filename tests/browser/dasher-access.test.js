// For those who depend on Dasher: gaze, switches, fingers, voices, two tabs, and a phone on its side.
import assert from "node:assert/strict";
import { test } from "node:test";
import { canvas, choose, nextFrame, setSpeed, withSetting, written } from "./support/dasher.js";
import { assertHolds, button, chooseMethod, newPage, open, settled, show, site } from "./support/harness.js";

const setInput = (page, label) => withSetting(page, "Input", (list) => list.selectOption({ label }));
const stored = (page) => page.evaluate(() => Object.values(localStorage).join());

async function until(page, isDone) {
  for (const start = Date.now(); !(await isDone()); await nextFrame(page)) assert.ok(Date.now() - start < 20_000);
}

test("gaze starts, writes through a blink and stops with no click, and the bare address then opens Dasher", async () => {
  const page = await open("view=dasher&language=it");
  await setInput(page, "Gaze");
  await setSpeed(page, 6);
  const { x, y, width, height } = await canvas(page).boundingBox();
  const look = (across, down = 0.5) => page.mouse.move(x + across * width, y + down * height);
  await look(0.33, 0.57);
  await page.getByText(/^Look at the letter/).waitFor();
  await look(0.5);
  await page.mouse.move(0, 0);
  await look(0.5);
  await until(page, async () => (await written(page).inputValue()).length > 2);
  await look(0.33);
  await page.getByText(/^Rest your eyes/).waitFor();
  const text = await written(page).inputValue();
  await until(page, async () => (await stored(page)).includes(text));

  const later = await page.context().newPage();
  await later.goto(site.url);
  await assertHolds(written(later), text);
});

test("a switch is still a switch after a helper has typed", async () => {
  const page = await open("view=dasher&language=it");
  await setInput(page, "Two switches");
  await written(page).click();
  await page.keyboard.type("io sono");
  await page.waitForTimeout(2100);
  await page.keyboard.press("Space");
  await canvas(page).and(page.locator(":focus")).waitFor();
  await page.keyboard.type("!");
  assert.equal(await written(page).inputValue(), "io sono!");
});

test("one finger steers while another rests on the page, and a tap's hint names no key", async () => {
  const page = await open("view=dasher&language=it", { hasTouch: true, viewport: { width: 390, height: 800 } });
  await setSpeed(page, 8);
  const [box, session] = [await canvas(page).boundingBox(), await page.context().newCDPSession(page)];
  const resting = { id: 1, x: 4, y: 400 };
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [resting] });
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [resting, { id: 2, x: box.x + 0.9 * box.width, y: box.y + 0.4 * box.height }] });
  await until(page, async () => (await written(page).inputValue()).length > 1);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await setInput(page, "Two switches");
  await page.getByText(/^Tap left of the cross/).waitFor();
});

test("on its side, a phone has the whole picture in sight, and more of it in full screen", async () => {
  for (const viewport of [{ width: 740, height: 360 }, { width: 844, height: 390 }]) {
    const page = await open("view=dasher&language=it", { viewport });
    const { y, height } = await canvas(page).boundingBox();
    assert.ok(height >= 230 && y + height <= viewport.height, `${y} ${height}`);
    await button(page, "Full screen").click();
    await page.locator(".dasher:fullscreen").waitFor();
    const full = await canvas(page).boundingBox();
    assert.ok(full.height > height && full.y + full.height <= viewport.height);
  }
});

test("a finished page is reopened and spoken after a reload, by an online voice only after asking", async () => {
  const page = await newPage({ permissions: ["clipboard-write"] });
  await page.addInitScript(() => {
    window.spoken = [];
    speechSynthesis.getVoices = () => [{ lang: "it-IT", localService: false, default: true }];
    Object.defineProperty(SpeechSynthesisUtterance.prototype, "voice", { set() {} });
    speechSynthesis.speak = ({ text }) => window.spoken.push(text);
  });
  await page.goto(`${site.url}#view=dasher&language=it`);
  await written(page).fill("Ho sete <b>");
  await button(page, "New").click();
  await page.reload();
  await button(page, "Pages").click();
  await button(page, "Speak “Ho sete <b>”").click();
  await page.getByText("sends your text").waitFor();
  assert.deepEqual(await page.evaluate(() => window.spoken), []);
  await canvas(page).and(page.locator(":focus")).waitFor();
  await choose(page, "Send and speak");
  await page.waitForFunction(() => window.spoken.join() === "Ho sete <b>");

  await button(page, "Pages").click();
  await button(page, "Ho sete <b>").click();
  await assertHolds(written(page), "Ho sete <b>");
  await button(page, "Copy").click();
  await page.getByText("Copied.").waitFor();
  await written(page).pressSequentially("!");
  await page.getByText("Copied.").waitFor({ state: "detached" });
  await button(page, "Send to").click();
  assert.equal(await button(page.locator(".menu-card"), "Practice").count(), 0);
});

test("clearing everything clears a second tab too", async () => {
  const first = await open("view=dasher&language=it");
  await written(first).fill("un segreto");
  await until(first, async () => (await stored(first)).includes("segreto"));
  const second = await first.context().newPage();
  await second.goto(first.url());
  await assertHolds(written(second), "un segreto");
  for (const name of ["Learning", "Clear everything…", "Clear"]) await button(second, name).click();
  await first.getByText(/are cleared/).waitFor();
  assert.deepEqual([await written(first).inputValue(), await stored(first)], ["", ""]);
});

test("the link has the language, a sentence only while it is practised, and no say in the saved model", async () => {
  const page = await open("view=dasher&practice=Hello");
  await canvas(page).press("Enter");
  await page.locator("canvas", { hasText: "Menu: Speak" }).waitFor();
  await choose(page, "New");
  await page.waitForURL((url) => !url.hash.includes("practice"));
  await withSetting(page, "Language", (list) => list.selectOption("de"));
  await page.waitForURL(/language=de/);

  const other = await open("view=contexts&text=a");
  await chooseMethod(other, "gpt2");
  await show(other, "dasher");
  await written(other).fill("mine");
  await until(other, async () => (await stored(other)).includes("mine"));
  assert.doesNotMatch(await stored(other), /gpt2=true/);
});

test("larger letters and high contrast outlast a reload", async () => {
  const page = await newPage();
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.sizes = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      if (text.length === 1) window.sizes.add(Number(/(\d+)px/.exec(this.font)[1]));
      fillText.call(this, text, ...rest);
    };
  });
  const least = async () => (await settled(page), page.evaluate(() => Math.min(...window.sizes)));
  await page.goto(`${site.url}#view=dasher&language=it`);
  assert.equal(await least(), 16);
  await withSetting(page, "Letter size", (slider) => slider.fill("24"));
  await withSetting(page, "High contrast", (box) => box.check());
  await page.reload();
  assert.deepEqual([await least(), await withSetting(page, "High contrast", (box) => box.isChecked())], [24, true]);
});
