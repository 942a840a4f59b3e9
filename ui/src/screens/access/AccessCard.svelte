<!-- One kind of access. A search leaves only the cards with a match. -->
<script lang="ts" generics="Item">
  import type { Snippet } from "svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import type { Failure } from "../../generated/contract";
  import { t } from "../../lib/words.svelte";

  interface Props {
    title: string;
    items: Item[] | null;
    gap?: Failure;
    searching: boolean;
    row: Snippet<[Item]>;
  }
  let { title, items, gap, searching, row }: Props = $props();
</script>

{#if !searching || items?.length}
  <Card {title}><List {items} {gap} {row} empty={t("none")} first={8} /></Card>
{/if}
