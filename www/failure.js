// What is shown when the WebAssembly cannot start, or has crashed and so cannot speak for itself.

/** @type {(tag: string, properties: object) => HTMLElement} */
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/**
 * Replaces the app by a message, and keeps the user's text where it can be copied.
 * @param {Element} root
 * @param {string} message
 * @param {string} link Where the text is found if the app never got to show it.
 */
function showFailure(root, message, link) {
  const linked = new URLSearchParams(link.replace(/^#/, "")).get("text");
  const text = root.querySelector("textarea")?.value ?? linked ?? "";
  const screen = create("main", { className: "splash" });
  screen.append(create("h1", { textContent: "Surprisal" }), create("p", { role: "alert", textContent: message }));
  // An element's own content is what it has for pages without scripts.
  screen.append(create("slot", {}));
  if (text) {
    const kept = create("textarea", { ariaLabel: "Text", value: text, rows: 6, dir: "auto" });
    screen.append(create("p", { textContent: "Your text is safe here:" }), kept);
  }
  // A copy has none of the dead app's listeners.
  const replacement = Object.assign(root.cloneNode(), { inert: false });
  replacement.appendChild(screen);
  root.replaceWith(replacement);
}

/**
 * Runs `start`, and shows a message in `root` if it fails, or if the app crashes later.
 * @param {Element} root
 * @param {string} link
 * @param {() => Promise<unknown>} start
 * @param {AbortSignal} [signal] Ends the watch.
 */
export async function guard(root, link, start, signal) {
  /** @param {unknown} error */
  const onError = (error) => {
    if (error instanceof WebAssembly.RuntimeError && root.isConnected) {
      showFailure(root, `Surprisal has crashed (${error.message}). Reload the page to start again.`, link);
    }
  };
  try {
    if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
    // Without it every picture would be black.
    if (!CSS.supports("color", "light-dark(#000, #fff)")) throw new Error("this browser is too old. It needs Chrome or Edge 123, Firefox 120, Safari 17.5, or later");
    addEventListener("error", (event) => onError(event.error), { signal });
    addEventListener("unhandledrejection", (event) => onError(event.reason), { signal });
    await start();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const isForbidden = /content security|CSP/i.test(cause);
    const reason = isForbidden ? "this site's content security policy must allow 'wasm-unsafe-eval'" : cause;
    showFailure(root, `Surprisal could not start: ${reason}.`, link);
  }
}
