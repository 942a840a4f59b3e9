<script lang="ts">
  import Card from "../../components/Card.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import Loaded from "../../components/Loaded.svelte";
  import Tile from "../../components/Tile.svelte";
  import type { WalkthroughList } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { attempt } from "../../lib/overlays.svelte";
  import { locale, t } from "../../lib/words.svelte";

  function load(): Promise<WalkthroughList> {
    void locale();
    return call("walkthroughs");
  }
</script>

<Card title={t("walkthroughs")} lead={t("walkthroughs.lead")}>
  <Loaded {load}>
    {#snippet children({ entries, faults })}
      <ul>
        {#each entries as { id, title } (id)}
          <li><Tile {title} onclick={() => attempt(call("begin_walkthrough", { id }))} /></li>
        {/each}
      </ul>
      {#each faults as failure, index (index)}<FailureNote tone="warning" {failure} />{/each}
    {/snippet}
  </Loaded>
</Card>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr));
    gap: 0.4rem;
    margin-top: 0.15rem;
  }
</style>
