// <surprisal-view>: one view inside another page. Its attributes are a link's parameters.
import { guard } from "./failure.js";
import { readFile } from "./files.js";
import { start } from "./loader.js";
import { isSize, roomSheet } from "./room.js";

/** The attributes that any element may have, or that are copied from an iframe or an image. They are no parameters. */
const HTML_ATTRIBUTES = `accesskey align allow allowfullscreen alt anchor autocapitalize autocorrect autofocus bgcolor border class
  contenteditable dir draggable elementtiming enterkeyhint exportparts frameborder headingoffset hidden hspace id inert inputmode is
  itemid itemprop itemref itemscope itemtype lang loading marginheight marginwidth markdown name nonce part popover referrerpolicy role
  sandbox scrolling slot spellcheck src style tabindex title translate valign virtualkeyboardpolicy vspace writingsuggestions xmlns`.split(/\s+/);

/** Event handlers, and what frameworks add. Only the app knows which names with a hyphen are its own. */
const FOREIGN_ATTRIBUTE = /^on|^_|[:@]/;

/** @param {Attr} attribute */
const isParameter = (attribute) =>
  !["group", ...HTML_ATTRIBUTES].includes(attribute.name) && !FOREIGN_ATTRIBUTE.test(attribute.name) && !isSize(attribute);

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
    #attributes = new MutationObserver(() => this.#followAttributes());
    /** @type {CSSStyleSheet[]} */
    #styles = [];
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
        this.#holdRoom();
        this.#attributes.observe(this, { attributes: true });
        const styled = loadSheet().then((loaded) => {
          this.#styles = [loaded];
          this.#holdRoom();
        });
        const [wasm] = await Promise.all([start(this.#link()), styled]);
        if (signal.aborted) return;
        this.#guest ??= new wasm.Guest(this.#link(), this.#group(), reporter(new WeakRef(this)));
        this.#guest.mount(root);
        this.#followAttributes();
      };
      guard(root, this.#link(), run, signal);
    }

    disconnectedCallback() {
      // An element that is only being moved is back at once, and need not start again.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#attributes.disconnect();
        this.#running?.abort();
        this.#running = undefined;
        this.#guest?.unmount();
      });
    }

    #holdRoom() {
      this.#shadow.adoptedStyleSheets = [roomSheet(this), ...this.#styles];
      this.#shadow.firstElementChild?.classList.toggle("fitted", this.getAttribute("height") !== "auto");
    }

    #followAttributes() {
      this.#holdRoom();
      this.#guest?.update(this.#link(), this.#group());
    }

    #group() {
      return this.getAttribute("group") ?? "";
    }

    #link() {
      return String(new URLSearchParams([...this.attributes].filter(isParameter).map(({ name, value }) => [name, value])));
    }
  }
  if (!customElements.get("surprisal-view")) customElements.define("surprisal-view", SurprisalView);
}

/**
 * The WebAssembly holds this, so it must not keep a discarded element alive.
 * @param {WeakRef<HTMLElement>} element
 */
function reporter(element) {
  return (/** @type {object} */ detail) => queueMicrotask(() => element.deref()?.dispatchEvent(new CustomEvent("change", { detail, bubbles: true })));
}
