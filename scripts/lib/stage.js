// Enough of a browser for the built page to run in. It has no layout, so it is told the sizes of things.
import { GlobalRegistrator } from "@happy-dom/global-registrator";
import { escaped } from "./markup.js";

/** @typedef {{ width: number, height: number }} Size */

/** By class. The rest get this first one. @type {Record<string, Size>} */
const sizes = { app: { width: 1280, height: 720 } };
/** @type {Set<() => void>} */
const resizeListeners = new Set();

/** What the canvas last showed, as SVG shapes whose places are percentages. @type {string[]} */
let shapes = [];

/** The calls that the zoom makes. */
class Pen {
  fillStyle = "";
  strokeStyle = "";
  lineWidth = 1;
  font = "";
  textAlign = "left";
  path = "";

  /** @param {number} x @param {number} y */
  #place = (x, y) => [x / sizes.zoom.width, y / sizes.zoom.height].map((share) => `${+(100 * share).toFixed(2)}%`);

  /** @param {number[]} box */
  #box([x, y, width, height, radius]) {
    // A canvas takes a negative size, and SVG does not.
    const [left, top] = this.#place(Math.min(x, x + width), Math.min(y, y + height));
    const [across, down] = this.#place(Math.abs(width), Math.abs(height));
    return `x="${left}" y="${top}" width="${across}" height="${down}"${radius ? ` rx="${radius}"` : ""}`;
  }

  setTransform() { shapes = []; }
  beginPath() {}
  /** @param {number[]} box */
  roundRect(...box) { this.path = this.#box(box); }
  fill() { shapes.push(`<rect ${this.path} fill="${this.fillStyle}"/>`); }
  stroke() { shapes.push(`<rect ${this.path} fill="none" stroke="${this.strokeStyle}" stroke-width="${this.lineWidth}"/>`); }
  /** @param {number[]} box */
  fillRect(...box) { this.roundRect(...box); this.fill(); }
  /** @param {number[]} box */
  strokeRect(...box) { this.roundRect(...box); this.stroke(); }

  /** @param {string} text @param {number} x @param {number} y */
  fillText(text, x, y) {
    const [[left, top], [weight, size]] = [this.#place(x, y), this.font.split(" ")];
    const anchor = this.textAlign === "center" ? ' text-anchor="middle"' : "";
    shapes.push(`<text x="${left}" y="${top}" fill="${this.fillStyle}" font-size="${size}" font-weight="${weight}"${anchor}>${escaped(text)}</text>`);
  }
}

/** @param {Record<string, Size>} first */
export function setStage(first) {
  // The emulator's streams cannot be read by Node's, which unpack the code.
  const { Blob, Response, ReadableStream } = globalThis;
  GlobalRegistrator.register({ url: "http://localhost/" });
  Object.assign(sizes, first);
  const sizeOf = (/** @type {Element} */ element) => sizes[element.classList[0]] ?? sizes.app;
  const pen = new Pen();
  // A colour stays as the stylesheet names it, so that the picture follows the theme.
  const colours = new Map();
  const style = { setProperty: colours.set.bind(colours), getPropertyValue: (/** @type {string} */ name) => colours.get(name) ?? "" };
  Object.defineProperties(HTMLElement.prototype, {
    clientWidth: { get() { return sizeOf(this).width; } },
    clientHeight: { get() { return sizeOf(this).height; } },
  });
  Object.defineProperties(HTMLCanvasElement.prototype, { getContext: { value: () => pen }, style: { value: style } });
  // Each character is somewhere. The stylesheet places its tint.
  Range.prototype.getClientRects = () => /** @type {DOMRectList} */ (/** @type {unknown} */ ([new DOMRect()]));
  Object.assign(globalThis, {
    Blob,
    Response,
    ReadableStream,
    getComputedStyle: () => style,
    matchMedia: (/** @type {string} */ query) => Object.assign(new EventTarget(), { matches: query.includes("reduced-motion") }),
    Window: { [Symbol.hasInstance]: (/** @type {unknown} */ it) => it === globalThis },
    ResizeObserver: class {
      /** @param {(entries: unknown[]) => void} listener */
      constructor(listener) { this.listener = () => listener([]); }
      observe() { resizeListeners.add(this.listener); }
      disconnect() { resizeListeners.delete(this.listener); }
    },
  });
}

export async function settled() {
  for (let frame = 0, quiet = 0; quiet < 3; frame++) {
    if (frame > 20_000) throw new Error("the opening screen never settled");
    await new Promise((resolve) => setTimeout(resolve, 5));
    quiet = document.querySelector("canvas[width]") && !document.querySelector("[data-busy], [data-moving]") ? quiet + 1 : 0;
  }
}

/**
 * Gives the elements of a class another size, and waits for the page to follow.
 * @param {string} name
 * @param {Size} size
 */
export async function resize(name, size) {
  sizes[name] = size;
  [...resizeListeners].forEach((listener) => listener());
  await settled();
}

export const paintedShapes = () => shapes.join("");
