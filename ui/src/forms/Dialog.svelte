<!-- A modal dialog. The webview's own keeps the focus inside. -->
<script lang="ts">
  import { onMount, type Snippet } from "svelte";
  import { closeDialog } from "../lib/overlays.svelte";

  interface Props {
    title: string;
    wide?: boolean;
    /** While a write is under way, Escape does not close it: the outcome would have nowhere to show. */
    busy?: boolean;
    onsubmit?: () => void;
    children: Snippet;
    /** Stays in view above the buttons, however far the rest scrolls. */
    pinned?: Snippet;
    buttons: Snippet;
  }
  let { title, wide = false, busy = false, onsubmit, children, pinned, buttons }: Props = $props();

  const id = $props.id();
  let dialog: HTMLDialogElement;

  onMount(() => {
    dialog.showModal();
    dialog.querySelector<HTMLElement>("input:not([type=checkbox]), select, textarea")?.focus();
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog
  bind:this={dialog}
  class:wide
  aria-labelledby={id}
  oncancel={(event) => busy && event.preventDefault()}
  onclose={closeDialog}
>
  <form novalidate onsubmit={submit}>
    <h2 {id} tabindex="-1">{title}</h2>
    <div class="body stack">{@render children()}</div>
    <div class="foot">
      <div class="pinned stack">{@render pinned?.()}</div>
      <div class="cluster buttons">{@render buttons()}</div>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 29rem;
    max-width: calc(100vw - 1.5rem);
    max-height: none;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog.wide {
    width: 40rem;
  }
  dialog::backdrop {
    background: rgb(10 13 18 / 45%);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 1.75rem);
    overflow-y: auto;
  }
  h2 {
    padding: 1.125rem 1.375rem 0.5rem;
    font-size: var(--size-dialog-title);
  }
  .body {
    min-height: 3rem;
    position: relative;
    padding: 0.25rem 1.375rem 1.125rem;
    overflow-y: auto;
  }
  .foot {
    padding: 0.75rem 1.375rem;
    border-top: 1px solid var(--line);
  }
  .pinned {
    gap: 0.5rem;
  }
  .pinned:has(:global(*)) {
    margin-bottom: 0.75rem;
  }
  .buttons {
    justify-content: end;
  }
  /* Too low to pin anything, as at 200% zoom: the whole dialog scrolls. */
  @media (max-height: 26rem) {
    .body {
      flex: none;
      overflow: visible;
    }
  }
</style>
