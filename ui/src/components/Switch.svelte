<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    on: boolean;
    /** Names a switch that has no words of its own. */
    label?: string;
    title?: string;
    disabled?: boolean;
    onclick: () => unknown;
    children?: Snippet;
  }
  let { on, label, title, disabled, onclick, children }: Props = $props();
</script>

<button type="button" role="switch" aria-checked={on} aria-label={label} {title} {disabled} {onclick}>
  {@render children?.()}
  <span class="track"></span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: var(--control-height);
    border-radius: var(--radius-small);
  }
  button:disabled {
    opacity: 0.5;
  }
  .track {
    display: flex;
    flex: none;
    width: 2rem;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 1rem;
    background: var(--field-line);
  }
  .track::before {
    width: 0.8rem;
    height: 0.8rem;
    border: 1px solid transparent;
    border-radius: 50%;
    background: var(--surface);
    content: "";
  }
  [aria-checked="true"] .track {
    justify-content: end;
    background: var(--accent);
  }
</style>
