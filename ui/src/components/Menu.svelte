<!-- The "…" menu of a row. -->
<script lang="ts">
  import Ellipsis from "@lucide/svelte/icons/ellipsis";
  import { DropdownMenu } from "bits-ui";

  interface Item {
    text: string;
    choose: () => unknown;
  }
  let { label, items }: { label: string; items: Item[] } = $props();

  let trigger = $state<HTMLElement | null>(null);

  /** A dialog returns the focus to where it was when it opened, and the menu will be gone by then. */
  function choose(item: Item): void {
    setTimeout(() => {
      trigger?.focus();
      item.choose();
    });
  }
</script>

<div>
  <DropdownMenu.Root dir={document.dir === "rtl" ? "rtl" : "ltr"}>
    <DropdownMenu.Trigger bind:ref={trigger} class="trigger" aria-label={label}>
      <Ellipsis size={18} />
    </DropdownMenu.Trigger>
    <DropdownMenu.Content class="menu" align="end" sideOffset={4} strategy="fixed" preventScroll={false}>
      {#each items as item (item.text)}
        <DropdownMenu.Item class="item" onSelect={() => choose(item)}>{item.text}</DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Root>
</div>

<style>
  div :global(.trigger) {
    display: grid;
    place-items: center;
    width: var(--control-height);
    height: var(--control-height);
    border-radius: var(--radius-small);
    color: var(--muted);
  }
  div :global(.trigger:hover),
  div :global(.item[data-highlighted]) {
    background: var(--hover);
  }
  div :global(.menu) {
    z-index: 2;
    min-width: 11rem;
    padding: 0.3rem;
    border: 1px solid var(--line);
    border-radius: 10px;
    outline: none;
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  div :global(.item) {
    padding: 0.4rem 0.6rem;
    border-radius: 6px;
    outline-offset: -2px;
    cursor: default;
  }
</style>
