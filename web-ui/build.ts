import { build, type Plugin } from "esbuild";

/** Sorted, because the order of imports is also the order of the style sheets. */
async function cardIndex(): Promise<string> {
  const { metafile } = await build({
    entryPoints: ["src/drills/*.card.tsx"],
    outdir: "dist",
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs).sort();
  return [
    ...files.map((file, at) => `import { card as card${at} } from "./${file}";`),
    `export const CARDS = [${files.map((_, at) => `card${at}`).join(", ")}];`,
  ].join("\n");
}

/** Supplies the module "drill-cards". esbuild's own glob imports cannot list what they match. */
const drillCards: Plugin = {
  name: "drill-cards",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^drill-cards$/ }, ({ path }) => ({ path, namespace: "cards" }));
    onLoad({ filter: /.*/, namespace: "cards" }, async () => ({
      contents: await cardIndex(),
      resolveDir: ".",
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
