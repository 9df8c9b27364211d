// Hands that work Dasher through the browser's real input.
import { settled } from "./site.js";

/** In milliseconds. A test can press twice sooner than any hand, and the second press would count as a bounce. */
export const PAST_DEBOUNCE = 100;

export const canvas = (page) => page.getByRole("application", { name: /^Dasher/ });
export const written = (page) => page.getByRole("textbox", { name: "Written text" });
export const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

/** Opens the Settings menu, gives `act` the control that has a label, and closes the menu. The pointer stays put. */
export async function withSetting(page, label, act) {
  const menu = page.getByRole("button", { name: "Settings" });
  await menu.press("Enter");
  const result = await act(page.locator(".dasher-controls").getByLabel(label, { exact: true }));
  await menu.press("Enter");
  return result;
}

export const setSpeed = (page, speed) => withSetting(page, "Speed", (slider) => slider.fill(String(speed)));

async function middle(page) {
  await canvas(page).scrollIntoViewIfNeeded();
  const box = await canvas(page).boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** A mouse starts with a click. A pen stays down. */
export async function mouse(page, pointerType = "mouse") {
  const session = await page.context().newCDPSession(page);
  let at = { x: 0, y: 0 };
  let buttons = 0;
  const send = (type, more) => session.send("Input.dispatchMouseEvent", { type, ...at, pointerType, buttons, ...more });
  const press = (isDown) => {
    buttons = Number(isDown);
    return send(isDown ? "mousePressed" : "mouseReleased", { button: "left", clickCount: 1 });
  };
  const move = (x, y) => {
    at = { x, y };
    return send("mouseMoved", { button: buttons ? "left" : "none" });
  };
  const start = async () => {
    const { x, y } = await middle(page);
    await move(x, y);
    await press(true);
    if (pointerType === "mouse") await press(false);
  };
  return { start, move, stop: () => press(false) };
}

export async function touch(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    start: async () => send("touchStart", await middle(page)),
    move: (x, y) => send("touchMove", { x, y }),
    stop: () => send("touchEnd"),
  };
}

/** The middle of the practice ring, or null once the sentence is written. */
export const ring = (page) =>
  page.locator(".dasher-guide").evaluate((guide) => {
    const { x, y, width, height } = guide.getBoundingClientRect();
    return guide.hidden ? null : [x + width / 2, y + height / 2];
  });

/** Keeps the hand in the ring until the sentence is written. */
export async function follow(page, hand, seconds = 40) {
  const deadline = Date.now() + 1000 * seconds;
  for (let place; (place = await ring(page)); await hand.move(...place)) {
    if (Date.now() > deadline) throw new Error(`stuck at “${await written(page).inputValue()}”`);
  }
}

/** Moves the open menu's frame to a command by the arrow key, and chooses it with Enter. */
export async function choose(page, command) {
  // Until the first key the frame moves by itself, so where it starts depends on the machine.
  for (let presses = 0; presses === 0 || !(await canvas(page).textContent()).includes(`Menu: ${command}.`); presses++) {
    if (presses === 20) throw new Error(`the menu has no “${command}”`);
    await page.keyboard.press("ArrowDown");
    await settled(page);
    await nextFrame(page);
  }
  await page.waitForTimeout(PAST_DEBOUNCE);
  await page.keyboard.press("Enter");
}
