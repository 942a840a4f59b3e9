<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import type { Snippet } from "svelte";
  import type { Control } from "../generated/contract";
  import { control } from "../lib/pointer.svelte";

  interface Props {
    title: string;
    lead?: string;
    icon?: LucideIcon;
    /** The name by which a walkthrough points at the card. */
    name?: Control;
    actions?: Snippet;
    children?: Snippet;
  }
  let { title, lead, icon: Icon, name, actions, children }: Props = $props();
</script>

<section {@attach control(name)}>
  <header>
    <div>
      <h2>
        {#if Icon}<Icon size={17} />{/if}{title}
      </h2>
      {#if lead}<p class="muted small">{lead}</p>{/if}
    </div>
    {@render actions?.()}
  </header>
  {@render children?.()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
    min-width: 0;
    padding: 0.75rem 1.125rem 0.875rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.75rem;
    min-height: var(--control-height);
  }
  header > div {
    flex: 1 1 9rem;
    min-width: 0;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    font-size: var(--size-large);
  }
  h2 :global(svg) {
    color: var(--muted);
  }
</style>
