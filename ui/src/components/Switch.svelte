<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";

  let { on, children, ...rest }: HTMLButtonAttributes & { on: boolean } = $props();
</script>

<button type="button" role="switch" aria-checked={on} {...rest}>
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
