// Some hosts load every stylesheet that they find. So ours reach only what is inside their own root.
import { transformSync } from "esbuild";
import postcss from "postcss";

/** The first that have `light-dark()`. A stylesheet gets the prefixes that they need. */
const OLDEST_BROWSERS = ["chrome123", "firefox120", "safari17.5"];

/**
 * The stylesheet, minified. `:where` leaves the weight of each selector as it was.
 * @param {string} css
 * @param {string} root A class.
 */
export function scoped(css, root) {
  const sheet = postcss.parse(css);
  sheet.walkAtRules("keyframes", (keyframes) => {
    const name = keyframes.params;
    keyframes.params = `${root}-${name}`;
    sheet.walkDecls("animation", (it) => void (it.value = it.value.replace(new RegExp(`^${name} `), `${keyframes.params} `)));
  });
  sheet.walkRules((rule) => {
    /** @type {(node?: import("postcss").Node) => boolean} */
    const isInner = (node) => !!node && (node.type === "rule" || ("name" in node && node.name === "keyframes") || isInner(node.parent));
    if (isInner(rule.parent)) return;
    rule.selectors = rule.selectors.map((selector) => {
      if (selector.includes(`.${root}`) || selector.startsWith(":host")) return selector;
      // Unless it begins with a tag, its first part may be the root itself.
      return /^[.:[]/.test(selector) ? `:where(.${root},.${root} *)${selector}` : `:where(.${root}) ${selector}`;
    });
  });
  return transformSync(sheet.toString(), { loader: "css", minify: true, target: OLDEST_BROWSERS }).code;
}
