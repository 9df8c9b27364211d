// The editor of an own model. The build joins this with its library and its styles, so that no other page waits for those.
import { createEditor as create } from "prism-code-editor";
import { defaultKeymap, editHistory, editorCommands, setIgnoreTab } from "prism-code-editor/commands";
import "prism-code-editor/languages/clike";
import layout from "prism-code-editor/layout.css";
import "prism-code-editor/prism/languages/javascript";
import styles from "./editor.css";

const sheet = new CSSStyleSheet();
sheet.replaceSync(layout + styles);

// Tab must be able to leave it.
setIgnoreTab(true);

/**
 * @param {HTMLElement} holder
 * @param {(source: string) => void} onInput
 */
export function createEditor(holder, onInput) {
  const root = /** @type {Document | ShadowRoot} */ (holder.getRootNode());
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  let shown = "";
  const onUpdate = (/** @type {string} */ source) => source !== shown && onInput((shown = source));
  // No bracket closes itself, so what is typed from a book comes out as it stands there.
  const editor = create(holder, { language: "javascript", tabSize: 2, wordWrap: true, onUpdate }, editorCommands(defaultKeymap, []), editHistory());
  editor.textarea.ariaLabel = "Source";
  editor.textarea.setAttribute("autocorrect", "off");
  return {
    /** @type {(source: string, wrongLine?: number) => void} */
    show(source, wrongLine) {
      if (source !== shown) editor.setOptions({ value: (shown = source) });
      [...editor.lines].forEach((line, number) => line.classList.toggle("wrong-line", number === wrongLine));
    },
  };
}
