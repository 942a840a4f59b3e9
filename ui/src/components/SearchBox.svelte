<script lang="ts">
  import Search from "@lucide/svelte/icons/search";

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<div>
  <Search size={16} />
  <input type="search" aria-label={label} placeholder={label} spellcheck="false" autocomplete="off" bind:value />
</div>

<style>
  div {
    position: relative;
  }
  div :global(svg) {
    position: absolute;
    inset: 0.56rem auto auto;
    inset-inline-start: 0.65rem;
    color: var(--muted);
  }
  div input {
    padding-inline-start: 2.1rem;
  }
  input::-webkit-search-decoration {
    display: none;
  }
</style>
