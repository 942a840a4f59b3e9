<!-- A large button for choosing one of a few things. -->
<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import ChevronRight from "@lucide/svelte/icons/chevron-right";

  let {
    title,
    about,
    icon: Icon,
    onclick,
  }: { title: string; about?: string; icon?: LucideIcon; onclick: () => unknown } = $props();
</script>

<button type="button" {onclick}>
  {#if Icon}<Icon size={20} />{/if}
  <span class="words">
    <span>{title}</span>
    {#if about}<span class="muted small">{about}</span>{/if}
  </span>
  <ChevronRight size={16} class="mirrored muted" />
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    width: 100%;
    height: 100%;
    padding: 0.55rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: 9px;
  }
  button:hover {
    background: var(--hover);
  }
  .words {
    display: grid;
    flex: 1;
    min-width: 0;
  }
</style>
