<!-- Why a change is not offered. A banner already explains stale data and opened files. -->
<script lang="ts">
  import type { Barrier } from "../generated/contract";
  import { t } from "../lib/words.svelte";
  import Note from "./Note.svelte";

  let { barrier }: { barrier: Barrier | null } = $props();
</script>

{#if barrier && barrier !== "stale" && barrier !== "file"}
  <Note tone="info" title={t(`barrier-${barrier}`)} />
{/if}
