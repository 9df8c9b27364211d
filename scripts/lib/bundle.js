import { buildSync } from "esbuild";

/**
 * A script joined with all that it imports. It has no address, so it must not look for files beside it.
 * @param {string} path
 * @param {"iife" | "esm"} format
 */
export function bundled(path, format = "iife") {
  const define = { "import.meta.url": '"file:///"' };
  // The xz library asks for Node's streams, and uses them only where there are no others.
  const alias = { "stream/web": "data:text/javascript," };
  return buildSync({ entryPoints: [path], bundle: true, minify: true, write: false, logLevel: "error", format, define, alias, loader: { ".css": "text" } }).outputFiles[0].text;
}
