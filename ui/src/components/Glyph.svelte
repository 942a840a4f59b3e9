<!-- Draws Lucide's icons in place of its own component, which costs several times as much (see vite.config.ts). -->
<script module lang="ts">
  import type { IconNode } from "@lucide/svelte";

  const SVG = "http://www.w3.org/2000/svg";
  /** A list repeats its icons, and a copy is cheaper than a new drawing. */
  const drawings = new WeakMap<IconNode, DocumentFragment>();

  function drawing(node: IconNode): DocumentFragment {
    const shapes = document.createDocumentFragment();
    for (const [tag, attributes] of node) {
      const shape = shapes.appendChild(document.createElementNS(SVG, tag));
      for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
    }
    drawings.set(node, shapes);
    return shapes;
  }
</script>

<script lang="ts">
  let { icon, size = 24, class: classes }: { icon: { node: IconNode }; size?: number; class?: string } = $props();

  function draw(svg: SVGElement): void {
    svg.replaceChildren((drawings.get(icon.node) ?? drawing(icon.node)).cloneNode(true));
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
