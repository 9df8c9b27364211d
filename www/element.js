// <surprisal-view>: one view inside another page. Its attributes are a link's parameters.
import { guard } from "./failure.js";
import { addressOf, failures, readFile } from "./files.js";
import { start } from "./loader.js";
import { build } from "./manifest.js";
import { isSize, roomSheet } from "./room.js";
import { newerBuild } from "./updates.js";

const NAME = "surprisal-view";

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
    #attributes = new MutationObserver((changes) => this.#followAttributes(changes));
    /** @type {CSSStyleSheet[]} */
    #styles = [];
    /** @type {import("./wasm/surprisal.js").Guest | undefined} */
    #guest;
    /** @type {AbortController | undefined} */
    #running;
    /** The link that it last reported. */
    #reported = "";
    /** The element of a newer build, once that has taken over inside this one. @type {HTMLElement | undefined} */
    #successor;

    connectedCallback() {
      if (this.#successor) this.#attributes.observe(this, { attributes: true });
      if (this.#running || this.#successor) return;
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
        this.addEventListener("change", (event) => (this.#reported = /** @type {CustomEvent} */ (event).detail.link), { signal });
        failures.addEventListener("error", () => this.#handOver(), { signal });
      };
      guard(root, this.#link(), () => run().catch(async (error) => (await this.#handOver()) || Promise.reject(error)), signal);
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

    /** The page is not ours to reload, so a newer build is loaded beside this one. True if there is one. */
    async #handOver() {
      const newer = await newerBuild(this.#shadow);
      if (!newer) return false;
      const script = addressOf("surprisal.js");
      script.search = newer;
      await import(script.href).catch(() => {});
      if (!customElements.get(`${NAME}-${newer}`)) return false;
      if (this.#successor) return true;
      // So that the next visit begins with the new one.
      fetch(import.meta.url, { cache: "reload" }).catch(() => {});
      const successor = (this.#successor = document.createElement(`${NAME}-${newer}`));
      for (const { name, value } of this.attributes) if (["group", "values", ...(value === "auto" ? ["height"] : [])].includes(name)) successor.setAttribute(name, value);
      for (const [name, value] of new URLSearchParams(this.#reported || this.#link())) successor.setAttribute(name === "width" && /^\d/.test(value) ? "columns" : name, value);
      if (!successor.hasAttribute("height")) successor.style.height = "100%";
      successor.addEventListener("change", (event) => reporter(new WeakRef(this))(/** @type {CustomEvent} */ (event).detail));
      successor.append(document.createElement("slot"));
      this.#running?.abort();
      this.#guest?.unmount();
      this.#guest = undefined;
      this.#shadow.replaceChildren(successor);
      return true;
    }

    /** @param {MutationRecord[]} changes */
    #followAttributes(changes = []) {
      for (const name of changes.map((it) => it.attributeName ?? "").filter((name) => !["height", "style", "class"].includes(name))) {
        const value = this.getAttribute(name);
        if (value === null) this.#successor?.removeAttribute(name);
        else this.#successor?.setAttribute(name, value);
      }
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
  // If an older build has the name, it will look for this one under the longer name.
  const name = [NAME, `${NAME}-${build}`].find((it) => !customElements.get(it));
  if (name) customElements.define(name, SurprisalView);
}

/**
 * The WebAssembly holds this, so it must not keep a discarded element alive.
 * @param {WeakRef<HTMLElement>} element
 */
function reporter(element) {
  return (/** @type {object} */ detail) => queueMicrotask(() => element.deref()?.dispatchEvent(new CustomEvent("change", { detail, bubbles: true })));
}
