<!-- After the session has ended: what is known, kept apart from what is only likely. -->
<script lang="ts">
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import type { Clue } from "../../generated/contract";
  import { exact, relative } from "../../lib/format.svelte";
  import { t } from "../../lib/words.svelte";

  let { clues }: { clues: Clue[] } = $props();

  function sentence({ code, at, count, limit }: Clue): string {
    return t(`clue-${code}`, { time: exact(at), when: relative(at), count: count ?? 0, limit: limit ?? 0 });
  }
</script>

<Card title={t("outlook")}>
  {#snippet actions()}<Badge text={t("outlook.source")} />{/snippet}
  <dl>
    {#each [true, false] as known (known)}
      {@const sentences = clues.filter((clue) => clue.known === known).map(sentence)}
      {#if sentences.length}<Fact
          label={t(known ? "outlook.known" : "outlook.likely")}
          value={sentences.join("\n")}
        />{/if}
    {/each}
  </dl>
</Card>
