// The room that an element takes. It is settled before anything is downloaded, so that the page around never moves.

/** In pixels. Share's snippets have the same. */
const VIEW_HEIGHT = 560;
const FIGURE_HEIGHT = 480;

/** A parent that shrinks to fit its content gets this width, or as much of it as there is room for. */
const WIDEST = 960;

/**
 * LZW has a parameter `width` too, whose values are words.
 * @param {Attr} attribute
 */
export const isSize = ({ name, value }) => name === "height" || (name === "width" && /^\s*([\d.]|auto$|$|calc|min|max|clamp)/.test(value));

/** @param {HTMLElement} element */
export function roomSheet(element) {
  const sheet = new CSSStyleSheet();
  const height = element.hasAttribute("figure") ? FIGURE_HEIGHT : VIEW_HEIGHT;
  sheet.replaceSync(`
    :host { display: block; box-sizing: border-box; width: 100%; min-width: 0; max-width: 100%; height: ${height}px }
    :host([hidden]) { display: none }
    :host([height="auto"]) { min-height: 300px }
    :host::before { content: ""; display: grid; grid-template-columns: minmax(0, ${WIDEST}px) }`);
  const { style } = /** @type {CSSStyleRule} */ (sheet.cssRules[0]);
  for (const { name, value } of [...element.attributes].filter(isSize)) {
    if (value && !(name === "width" && value === "auto")) style.setProperty(name, /^[\d.]+$/.test(value.trim()) ? `${value.trim()}px` : value);
  }
  return sheet;
}
