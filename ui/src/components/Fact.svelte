<!-- A label and its value, inside a <dl>. With no value it says "Unknown". -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { exact, relative } from "../lib/format.svelte";
  import { capitalised, t } from "../lib/words.svelte";

  interface Props {
    label: string;
    value?: string | null;
    /** A moment, shown as "3 hours ago" with the exact local time beside it. */
    at?: string | null;
    children?: Snippet;
  }
  let { label, value, at, children }: Props = $props();
</script>

<div>
  <dt>{label}</dt>
  <dd>
    {#if children}
      {@render children()}
    {:else if at}
      <span>{capitalised(relative(at))}</span>
      <time class="muted small" datetime={at}>{exact(at)}</time>
    {:else if value}
      <bdi>{value}</bdi>
    {:else}
      <span class="muted">{t("unknown")}</span>
    {/if}
  </dd>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
    padding: 0.5rem 0;
    border-top: 1px solid var(--line);
  }
  div:last-child {
    padding-bottom: 0;
  }
  dt {
    flex: 0 1 10.5rem;
    min-width: 0;
    color: var(--muted);
  }
  dd {
    display: flex;
    flex: 1 1 11rem;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.1rem 0.6rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  bdi {
    white-space: pre-line;
  }
</style>
