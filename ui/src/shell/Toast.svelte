<script lang="ts">
  import Button from "../components/Button.svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import Note from "../components/Note.svelte";
  import { overlays } from "../lib/overlays.svelte";
  import { t } from "../lib/words.svelte";

  const toast = $derived(overlays.toast);
</script>

<!-- The region is always there, so that screen readers announce what enters it. -->
<div id="toast" aria-live="polite">
  {#if toast && "done" in toast}
    <Note tone="good" title={toast.done} />
  {:else if toast}
    <FailureNote failure={toast.failure}>
      {#snippet actions()}<Button onclick={() => (overlays.toast = null)}>{t("dismiss")}</Button>{/snippet}
    </FailureNote>
  {/if}
</div>

<style>
  div {
    position: fixed;
    z-index: 3;
    inset: auto 1rem 1.25rem;
    width: fit-content;
    max-width: 32rem;
    margin: 0 auto;
  }
  div > :global(*) {
    border-color: var(--tone);
    box-shadow: var(--shadow);
  }
</style>
