import assert from "node:assert/strict";
import { test } from "node:test";
import { PAST_DEBOUNCE, canvas, nextFrame, ring, setSpeed, withSetting, written } from "./support/dasher.js";
import { button, hash, newPage, open, settled, site } from "./support/harness.js";

const SENTENCE = "I am.";

/** A leap takes 400 ms. */
const LEAP = 450;

/** From here on, time passes only when the test says so. */
async function pause(page) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  await page.clock.runFor(50);
}

async function practise(input) {
  const page = await newPage();
  await page.clock.install();
  await page.goto(site.url + hash({ view: "dasher", practice: SENTENCE }));
  await settled(page);
  await withSetting(page, "Input", (list) => list.selectOption({ label: input }));
  await canvas(page).focus();
  await pause(page);
  return page;
}

/** Which choice the ring is on: four bands from the top, Back out, and Erase. */
async function ringedChoice(page) {
  const [place, box] = [await ring(page), await canvas(page).boundingBox()];
  if (!place) return null;
  const [across, down] = [(place[0] - box.x) / box.width, place[1] - box.y];
  return across > 0.33 ? Math.floor((4 * down) / box.height) : down < box.height - 105 ? 4 : 5;
}

test("clicks write a sentence", async () => {
  const page = await practise("Click to zoom");
  for (let place, turns = 0; (place = await ring(page)) && turns < 20; turns++) {
    await page.mouse.click(...place);
    await page.clock.runFor(LEAP);
  }
  assert.equal(await written(page).inputValue(), SENTENCE);
});

test("two switches write a sentence, though one bounces", async () => {
  const page = await practise("Two switches");
  for (let choice, turns = 0; (choice = await ringedChoice(page)) !== null && turns < 30; turns++) {
    for (let step = 0; step < choice; step++) {
      // The switch bounces.
      for (const pause of [30, 30, 120]) {
        await page.keyboard.press("Space");
        await page.clock.runFor(pause);
      }
    }
    await page.keyboard.press("Enter");
    await page.clock.runFor(LEAP);
  }
  assert.equal(await written(page).inputValue(), SENTENCE);
});

/** At a speed of 5 the frame moves every 400 ms, after 600 ms on the first choice. */
async function writeByOneSwitch(page) {
  await page.keyboard.press("Space");
  await page.clock.runFor(100);
  for (let choice, turns = 0; (choice = await ringedChoice(page)) !== null && turns < 30; turns++) {
    await page.clock.runFor(choice ? 280 + 400 * choice : 0);
    await page.keyboard.press("Space");
    await page.clock.runFor(LEAP);
  }
}

test("after a reload, one switch alone writes a sentence, speaks it, clears it and writes on", async () => {
  const page = await newPage();
  await page.clock.install();
  await page.addInitScript(() => {
    window.spoken = [];
    speechSynthesis.speak = (utterance) => window.spoken.push(utterance.text);
  });
  await page.goto(site.url + hash({ view: "dasher", practice: SENTENCE }));
  await settled(page);
  await withSetting(page, "Input", (list) => list.selectOption({ label: "One switch" }));
  await canvas(page).and(page.locator(":focus")).waitFor();
  await setSpeed(page, 5);
  await page.reload();
  await settled(page);
  await pause(page);

  const press = async (wait = 100) => {
    await page.keyboard.press("Space");
    await page.clock.runFor(wait);
  };
  async function give(command) {
    await press(600 + 5.5 * 400);
    await press();
    for (let turns = 0; (await canvas(page).textContent()) !== `Menu: ${command}.`; turns++) {
      assert.ok(turns < 20, `${command} is never offered`);
      await page.clock.runFor(500);
    }
    await press();
  }
  await writeByOneSwitch(page);
  await give("Speak");
  assert.deepEqual([await written(page).inputValue(), await page.evaluate(() => window.spoken)], [SENTENCE, [SENTENCE]]);
  await give("New");
  assert.equal(await written(page).inputValue(), "");

  // Whatever a helper has clicked, the next presses write.
  for (const helper of [button(page, "Speak"), page.locator(".dasher-hint")]) {
    await written(page).fill("a");
    await helper.click();
    await page.clock.runFor(100);
    for (let presses = 0; presses < 5; presses++) await press(LEAP + 400);
    assert.notEqual(await written(page).inputValue(), "a");
    await page.keyboard.press("Escape");
  }
});

test("a mouse opens the menu in the picture, and gives a command", async () => {
  const page = await open("view=dasher");
  await written(page).fill("Mine");
  const { width, height } = await canvas(page).boundingBox();
  await canvas(page).click({ position: { x: 50, y: height - 30 } });
  await settled(page);
  await page.waitForTimeout(PAST_DEBOUNCE);
  await canvas(page).click({ position: { x: width / 2 + 250, y: height / 2 - 140 } });
  await settled(page);
  assert.equal(await written(page).inputValue(), "");
});

test("Backspace takes a whole emoji, and Ctrl+Z brings it back on a Russian layout and with Caps Lock", async () => {
  const page = await open("view=dasher");
  const keys = await page.context().newCDPSession(page);
  await written(page).fill("ok 👍🏽");
  for (const key of ["я", "Z"]) {
    await canvas(page).press("Backspace");
    await settled(page);
    assert.equal(await written(page).inputValue(), "ok ");
    await keys.send("Input.dispatchKeyEvent", { type: "keyDown", key, code: "KeyZ", modifiers: 2 });
    await settled(page);
    assert.equal(await written(page).inputValue(), "ok 👍🏽");
  }
});

test("a sentence is spoken as it is written, after a reload too, and a failure names its cause", async () => {
  const page = await newPage();
  // A test machine has no voices.
  await page.addInitScript(() => {
    window.spoken = [];
    speechSynthesis.speak = (utterance) => {
      window.spoken.push(utterance.text);
      setTimeout(() => utterance.dispatchEvent(new SpeechSynthesisErrorEvent("error", { utterance, error: "audio-busy" })));
    };
  });
  await page.goto(site.url + hash({ view: "dasher", practice: SENTENCE }));
  await settled(page);
  await withSetting(page, "Input", (list) => list.selectOption({ label: "Click to zoom" }));
  await withSetting(page, "Speak", (list) => list.selectOption({ label: "Each sentence" }));
  await page.reload();
  await settled(page);
  for (let place, turns = 0; (place = await ring(page)) && turns < 20; turns++) {
    await page.mouse.click(...place);
    await page.waitForTimeout(2 * LEAP);
  }
  await page.getByText("another program is using the sound").waitFor();
  assert.equal(await page.evaluate(() => window.spoken.at(-1)), SENTENCE);
});

test("Show me writes by itself, and a click gives the page back", async () => {
  const page = await open("view=dasher");
  await written(page).fill("Mine");
  await button(page, "Show me").click();
  await page.locator(".dasher-target b", { hasText: "He" }).waitFor();
  await canvas(page).click();
  await button(page, "Show me").waitFor();
  assert.equal(await written(page).inputValue(), "Mine");
});

test("right to left is mirrored, in a picture with a device pixel for each on the screen", async () => {
  const page = await open("view=dasher&language=he", { deviceScaleFactor: 1.5 });
  await setSpeed(page, 8);
  const box = await canvas(page).boundingBox();
  assert.equal(await canvas(page).evaluate((it) => it.width), box.width * 1.5);
  await page.mouse.click(box.x + 20, box.y + box.height * 0.3);
  while ((await written(page).inputValue()).length < 2) await nextFrame(page);
  assert.match(await written(page).inputValue(), /^[א-ת]/);
  assert.equal(await written(page).getAttribute("dir"), "rtl");
});

test("full screen enlarges the picture, and ends", async () => {
  const page = await open("view=dasher&language=it");
  const { height } = await canvas(page).boundingBox();
  await button(page, "Full screen").click();
  await page.locator(".dasher:fullscreen").waitFor();
  assert.ok((await canvas(page).boundingBox()).height > height);
  await page.evaluate(() => document.exitFullscreen());
  await button(page, "Full screen").waitFor();
  await settled(page);
  assert.equal((await canvas(page).boundingBox()).height, height);
});
