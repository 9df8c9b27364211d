import { buildSync } from "esbuild";

/** The npm packages that have gone into any script so far. @type {Set<string>} */
export const bundledPackages = new Set();

/**
 * A script joined with all that it imports. As `iife` it has no address, so it must not look for files beside it.
 * @param {string} path
 * @param {"iife" | "esm"} format
 * @param {Record<string, string>} elsewhere The scripts that it fetches instead, each with its place in the site.
 */
export function bundled(path, format, elsewhere = {}) {
  const { outputFiles = [], metafile } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logLevel: "error",
    format,
    external: Object.keys(elsewhere).map((name) => `*/${name}`),
    define: format === "iife" ? { "import.meta.url": '"file:///"' } : {},
    // The xz library asks for Node's streams, and uses them only where there are no others.
    alias: { "stream/web": "data:text/javascript," },
    loader: { ".css": "text" },
    // Some hosts load every script that they find as a classic one. With this, none of a module runs then.
    footer: format === "esm" ? { js: "export{};" } : {},
  });
  for (const input of Object.keys(metafile?.inputs ?? {})) input.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+/)?.slice(0, 1).forEach((name) => bundledPackages.add(name));
  return outputFiles[0].text
    .replace(/import\("\.\/([\w-]+\.js)"\)/g, (_, name) => `import("./${elsewhere[name]}")`)
    .replace(/\bimport\((?!"\.\/)/g, "import(/* @vite-ignore */ /* webpackIgnore: true */");
}
