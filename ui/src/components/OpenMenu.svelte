<script lang="ts">
  import { DropdownMenu } from "bits-ui";

  interface Props {
    label: string;
    items: { text: string; choose: () => unknown }[];
    anchor: HTMLElement;
    /** Gives the focus back to the anchor, which is where a dialog that opens next will return it. */
    close: () => void;
  }
  let { label, items, anchor, close }: Props = $props();
</script>

<div>
  <DropdownMenu.Root open onOpenChange={close} dir={document.dir === "rtl" ? "rtl" : "ltr"}>
    <DropdownMenu.Content
      class="menu"
      aria-label={label}
      customAnchor={anchor}
      align="end"
      sideOffset={4}
      strategy="fixed"
      preventScroll={false}
      trapFocus={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
      onInteractOutside={(event) => anchor.contains(event.target as Node) && event.preventDefault()}
    >
      {#each items as { text, choose } (text)}
        <DropdownMenu.Item class="item" onSelect={() => void setTimeout(choose)}>{text}</DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Root>
</div>

<style>
  div {
    display: contents;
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
  div :global(.item[data-highlighted]) {
    background: var(--hover);
  }
</style>
