// <surprisal-view>: one view inside another page. Its attributes are a link's parameters.
import { guard } from "./failure.js";
import { readFile } from "./files.js";
import { start } from "./loader.js";

/** The attributes that any element may have, which mean nothing to the app. */
const HTML_ATTRIBUTE = /^(id|class|style|title|lang|dir|hidden|inert|slot|part|role|tabindex|translate|xmlns|on.*|_.*|.*[-:].*)$/;

/** @type {Promise<CSSStyleSheet> | undefined} */
let sheet;

function loadSheet() {
  sheet ??= readFile("surprisal.css").then((bytes) => new CSSStyleSheet().replace(new TextDecoder().decode(bytes)));
  sheet.catch(() => (sheet = undefined));
  return sheet;
}

export function defineElement() {
  class SurprisalView extends HTMLElement {
    #shadow = this.attachShadow({ mode: "open" });
    #attributes = new MutationObserver(() => this.#guest?.update(this.#link()));
    /** @type {import("./wasm/surprisal.js").Guest | undefined} */
    #guest;
    /** @type {AbortController | undefined} */
    #running;

    connectedCallback() {
      if (this.#running) return;
      const { signal } = (this.#running = new AbortController());
      const root = Object.assign(document.createElement("div"), { className: "surprisal", textContent: "Loading…" });
      this.#shadow.replaceChildren(root);
      const run = async () => {
        const styled = loadSheet().then((loaded) => (this.#shadow.adoptedStyleSheets = [loaded]));
        const [wasm] = await Promise.all([start(this.#link()), styled]);
        if (signal.aborted) return;
        /** @param {object} detail */
        const report = (detail) => queueMicrotask(() => this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true })));
        this.#guest = new wasm.Guest(root, this.#link(), report);
        this.#attributes.observe(this, { attributes: true });
      };
      guard(root, this.#link(), run, signal);
    }

    disconnectedCallback() {
      // An element that is only being moved is back at once, and keeps what was typed in it.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#attributes.disconnect();
        this.#running?.abort();
        this.#guest?.destroy();
        this.#guest = this.#running = undefined;
      });
    }

    #link() {
      const own = [...this.attributes].filter(({ name }) => !HTML_ATTRIBUTE.test(name));
      return String(new URLSearchParams(own.map(({ name, value }) => [name, value])));
    }
  }
  if (!customElements.get("surprisal-view")) customElements.define("surprisal-view", SurprisalView);
}
