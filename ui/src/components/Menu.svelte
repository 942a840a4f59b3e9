<!-- The "…" menu of a row. A list has many, so each is built only when it is first opened. -->
<script lang="ts">
  import Ellipsis from "@lucide/svelte/icons/ellipsis";
  import type { ComponentProps } from "svelte";
  import Button from "./Button.svelte";
  import type OpenMenu from "./OpenMenu.svelte";

  let { label, items }: { label: string; items: ComponentProps<typeof OpenMenu>["items"] } = $props();

  let anchor = $state<HTMLElement | null>(null);

  function close(): void {
    anchor?.focus();
    anchor = null;
  }
</script>

<Button
  kind="quiet"
  icon={Ellipsis}
  {label}
  opensMenu
  expanded={anchor !== null}
  onclick={(event) => (anchor ? close() : (anchor = event.currentTarget as HTMLElement))}
/>
{#if anchor}
  {#await import("./OpenMenu.svelte") then { default: Open }}<Open {label} {items} {anchor} {close} />{/await}
{/if}
