import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

const DRILLS = resolve("src/drills");

/** Sorted, because the order of imports is also the order of the style sheets. */
function cardIndex() {
  const files = readdirSync(DRILLS)
    .filter((file) => file.endsWith(".card.tsx"))
    .sort();
  return [
    ...files.map((file, at) => `import { card as card${at} } from "./${file}";`),
    `export const CARDS = [${files.map((_, at) => `card${at}`).join(", ")}];`,
  ].join("\n");
}

/** Supplies the module "drill-cards". esbuild's own glob imports cannot list what they match. */
const drillCards = {
  name: "drill-cards",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^drill-cards$/ }, ({ path }) => ({ path, namespace: "cards" }));
    onLoad({ filter: /.*/, namespace: "cards" }, () => ({
      contents: cardIndex(),
      resolveDir: DRILLS,
    }));
  },
};

await build({
  entryPoints: [
    "src/app.tsx",
    "src/pair.tsx",
    "static/index.html",
    "static/pair.html",
    "static/icon.svg",
  ],
  bundle: true,
  minify: true,
  target: ["es2020", "safari15"],
  loader: { ".html": "copy", ".svg": "copy", ".mp4": "dataurl" },
  entryNames: "[name]",
  outdir: "dist",
  logLevel: "warning",
  plugins: [drillCards],
});
