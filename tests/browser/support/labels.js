// Finds labels that overlap or are cut off.
import { settled } from "./site.js";

/** A picture follows a new size within a few frames, so only a fault that outlasts this many counts. */
const FRAMES = 10;

/** As `labelFaults`, once the page has caught up with its window. */
export async function lastingFaults(page) {
  for (let frame = 1; ; frame++) {
    await settled(page);
    const found = await page.evaluate(labelFaults);
    if (frame === FRAMES || (frame > 1 && found.faults.length === 0)) return found;
  }
}

/** In the page: keeps the place of each word that a canvas has drawn since it was last cleared. */
export function recordCanvasText() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText, fillRect, clearRect } = prototype;
  const forgetIfWhole = (context, width, height) => {
    const { a, d } = context.getTransform();
    if (width * a >= context.canvas.width - 1 && height * d >= context.canvas.height - 1) context.canvas.words = [];
  };
  prototype.fillRect = function (x, y, width, height) {
    forgetIfWhole(this, width, height);
    fillRect.call(this, x, y, width, height);
  };
  prototype.clearRect = function (x, y, width, height) {
    forgetIfWhole(this, width, height);
    clearRect.call(this, x, y, width, height);
  };
  prototype.fillText = function (text, x, y, ...rest) {
    const [ink, transform] = [this.measureText(text), this.getTransform()];
    const start = transform.transformPoint({ x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent });
    const end = transform.transformPoint({ x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent });
    if (text.trim()) (this.canvas.words ??= []).push({ text, left: start.x, top: start.y, right: end.x, bottom: end.y });
    fillText.call(this, text, x, y, ...rest);
  };
}

/** In the page: how many labels were looked at, and what is wrong with them. */
function labelFaults() {
  const SLACK = 1;
  const faults = [];
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
  const holds = (outer, inner, [start, end]) => inner[start] >= outer[start] - SLACK && inner[end] <= outer[end] + SLACK;
  const SIDES = { overflowX: ["left", "right"], overflowY: ["top", "bottom"] };

  /** Whether it is wholly in sight. Scrolling, or an ellipsis, is a fair way to leave some out. */
  function isInSight(label, element) {
    for (let holder = element; holder !== document.body; holder = holder.parentElement) {
      const style = getComputedStyle(holder);
      if (style.clipPath !== "none") return false;
      const bounds = Object.keys(SIDES).filter((axis) => style[axis] !== "visible" || holder.matches(".card, .app"));
      if (bounds.every((axis) => holds(holder.getBoundingClientRect(), label, SIDES[axis]))) continue;
      const isFair = /auto|scroll/.test(style.overflow) || style.textOverflow === "ellipsis" || holder.matches(".text-line");
      if (!isFair) faults.push(`“${label.text}” is cut off by ${holder.localName}.${holder.getAttribute("class")}`);
      return false;
    }
    return true;
  }

  const labels = [];
  const walker = document.createTreeWalker(document.querySelector(".app"), NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode()); ) {
    const element = node.parentElement;
    if (!node.data.trim() || !element.checkVisibility({ visibilityProperty: true })) continue;
    const range = new Range();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box is higher than its ink.
      const label = { text: node.data, left, right, top: top + height / 5, bottom: bottom - height / 5 };
      if (isInSight(label, element)) labels.push(label);
    }
  }
  for (const canvas of document.querySelectorAll("canvas")) {
    const room = canvas.getBoundingClientRect();
    for (const { text, left, right, top, bottom } of canvas.words ?? []) {
      const label = { text, left: room.left + left, right: room.left + right, top: room.top + top, bottom: room.top + bottom };
      if (!Object.values(SIDES).every((sides) => holds(room, label, sides))) faults.push(`“${text}” is cut off by its canvas`);
      labels.push(label);
    }
  }
  for (const [index, label] of labels.entries()) {
    for (const other of labels.slice(0, index).filter((it) => overlap(it, label))) faults.push(`“${label.text}” overlaps “${other.text}”`);
  }
  return { count: labels.length, faults };
}
