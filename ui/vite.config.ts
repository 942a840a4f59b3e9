import { svelte } from "@sveltejs/vite-plugin-svelte";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [svelte()],
  // Each of Lucide's icons imports its renderer by this path.
  resolve: { alias: { "../Icon.svelte": fileURLToPath(new URL("src/components/Glyph.svelte", import.meta.url)) } },
  build: { target: "safari16", modulePreload: false, cssCodeSplit: false },
});
