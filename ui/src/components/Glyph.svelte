<!-- Draws Lucide's icons in place of its own component, which costs several times as much (see vite.config.ts). -->
<script lang="ts">
  import type { IconNode } from "@lucide/svelte";

  let { icon, size = 24, class: classes }: { icon: { node: IconNode }; size?: number; class?: string } = $props();

  function draw(svg: SVGElement): void {
    const shapes = icon.node.map(([tag, attributes]) => {
      const shape = document.createElementNS(svg.namespaceURI, tag);
      for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
      return shape;
    });
    svg.replaceChildren(...shapes);
  }
</script>

<svg
  width={size}
  height={size}
  class={classes}
  viewBox="0 0 24 24"
  fill="none"
  stroke="currentColor"
  stroke-width="2"
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
  {@attach draw}
></svg>
