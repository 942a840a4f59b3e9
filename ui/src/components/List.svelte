<!-- A list in each of its states: loading, failed, unknown, empty, and too long to draw at once. -->
<script lang="ts" generics="Item">
  import type { Snippet } from "svelte";
  import type { Failure } from "../generated/contract";
  import { t } from "../lib/words.svelte";
  import Button from "./Button.svelte";
  import Missing from "./Missing.svelte";

  const MORE = 100;

  interface Props {
    /** `null` is unknown. */
    items: Item[] | null;
    empty: string;
    /** Why the full list could not be read. Items beside it are the short form. */
    gap?: Failure;
    first?: number;
    /** Rows are facts, not list items. */
    facts?: boolean;
    row: Snippet<[Item, number]>;
  }
  let { items, empty, gap, first = 20, facts = false, row }: Props = $props();

  let extra = $state(0);
  const shown = $derived(items?.slice(0, first + extra) ?? []);
</script>

{#if items === null}
  <Missing {gap} />
{:else}
  {#if items.length === 0}
    <p class="muted">{empty}</p>
  {:else}
    <svelte:element this={facts ? "dl" : "ul"}>
      {#each shown as item, index (index)}{@render row(item, index)}{/each}
    </svelte:element>
  {/if}
  {#if items.length > shown.length}
    <div class="cluster more">
      <span class="muted small">{t("shown-of", { shown: shown.length, total: items.length })}</span>
      <Button onclick={() => (extra += MORE)}>{t("show-more")}</Button>
    </div>
  {/if}
  {#if gap}<Missing {gap} partly />{/if}
{/if}

<style>
  .more {
    justify-content: space-between;
    padding-top: 0.6rem;
    border-top: 1px solid var(--line);
  }
</style>
