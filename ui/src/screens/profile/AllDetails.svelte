<!-- Everything that the domain sent. It is fetched only when opened, and never while masked. -->
<script lang="ts">
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import List from "../../components/List.svelte";
  import Loaded from "../../components/Loaded.svelte";
  import SearchBox from "../../components/SearchBox.svelte";
  import type { DetailSection } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { bringCardUp } from "../../lib/pointer.svelte";
  import { matching } from "../../lib/search";
  import { t, word } from "../../lib/words.svelte";

  let { fetchedAt }: { fetchedAt: string } = $props();

  const reading = $derived(fetchedAt);
  const masked = $derived(app.view.masked);
  let open = $state(false);
  let query = $state("");

  function load(): Promise<DetailSection[]> {
    void reading;
    return call("details");
  }

  function found(sections: DetailSection[]): DetailSection[] {
    const narrowed = sections.map(({ name, rows }) => {
      const title = word("section", name);
      return { name: title, rows: matching(rows, query, (row) => `${title} ${row.label} ${row.value}`) };
    });
    return narrowed.filter(({ rows }) => rows.length > 0);
  }
</script>

<Card title={t("all-details")} lead={t(masked ? "hidden-while-masked" : "all-details.lead")}>
  {#snippet actions()}
    {#if !masked}<Button expanded={open} onclick={() => (open = !open)}>{t(open ? "hide" : "show")}</Button>{/if}
  {/snippet}
  {#if open && !masked}
    <SearchBox label={t("all-details.search")} bind:value={query} />
    <Loaded {load}>
      {#snippet children(sections)}
        <span {@attach bringCardUp}></span>
        {#each found(sections) as { name, rows }, index (index)}
          <h3>{name}</h3>
          <List facts items={rows} empty="" first={12}>
            {#snippet row({ label, value })}<Fact {label} {value} />{/snippet}
          </List>
        {:else}
          <p class="muted" role="status">{t("no-matches")}</p>
        {/each}
      {/snippet}
    </Loaded>
  {/if}
</Card>

<style>
  h3 {
    margin-top: 0.75rem;
  }
</style>
