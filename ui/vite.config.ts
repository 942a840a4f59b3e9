import { FluentResource } from "@fluent/bundle";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

/** Parses the catalogues here, once, so that no start of the window has to. */
const fluent: Plugin = {
  name: "fluent",
  transform: {
    filter: { id: /\.ftl$/ },
    // A webview reads JSON faster than the same data written as code.
    handler: (source) => `export default JSON.parse(${JSON.stringify(JSON.stringify(new FluentResource(source)))})`,
  },
};

export default defineConfig({
  plugins: [fluent, svelte()],
  // Each of Lucide's icons imports its renderer by this path.
  resolve: { alias: { "../Icon.svelte": fileURLToPath(new URL("src/components/Glyph.svelte", import.meta.url)) } },
  build: { target: "safari16", modulePreload: false, cssCodeSplit: false },
});
