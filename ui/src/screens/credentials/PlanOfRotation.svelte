<!-- What a rotation deletes and whom that touches, said before it is agreed to. -->
<script lang="ts">
  import Note from "../../components/Note.svelte";
  import type { RotationPlan } from "../../generated/contract";
  import { listed } from "../../lib/format.svelte";
  import { t } from "../../lib/words.svelte";
  import { sentenceOf } from "./naming";

  let { plan }: { plan: RotationPlan } = $props();
  const facts = $derived([
    ["plan-deletes-keys", plan.deletesKeys],
    ["plan-deletes-files", plan.deletesFiles],
    ["plan-also-switches", plan.alsoSwitches],
    ["plan-corrects-region", plan.correctsRegion ? [plan.correctsRegion] : []],
  ] as const);
  const warnings = $derived([
    ["plan-keeps-key-for", plan.keepsKeyFor],
    ["plan-stops", plan.stops],
  ] as const);
</script>

<div>
  {#if !plan.deletesKeys.length && !plan.keepsKeyFor.length}<p class="muted small">{t("plan-deletes-no-key")}</p>{/if}
  {#each facts as [message, names] (message)}
    {#if names.length}<p class="muted small">{t(message, { names: listed(names) })}</p>{/if}
  {/each}
  {#each warnings as [message, names] (message)}
    {#if names.length}<Note tone="warning" title={t(message, { names: listed(names) })} />{/if}
  {/each}
  {#each plan.notes as note, index (index)}<Note tone="warning" title={sentenceOf(note)} />{/each}
</div>

<style>
  div {
    display: grid;
    gap: 0.5rem;
    overflow-wrap: anywhere;
  }
</style>
