import { buildSync } from "esbuild";

/**
 * A script joined with all that it imports. It has no address, so it must not look for files beside it.
 * @param {string} path
 */
export function bundled(path) {
  const define = { "import.meta.url": '"file:///"' };
  return buildSync({ entryPoints: [path], bundle: true, minify: true, write: false, logLevel: "error", define }).outputFiles[0].text;
}
