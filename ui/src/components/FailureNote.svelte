<!-- What happened, what to do next, and what the helpdesk will ask for. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Failure } from "../generated/contract";
  import type { Tone } from "../lib/tone";
  import { t } from "../lib/words.svelte";
  import Note from "./Note.svelte";
  import References from "./References.svelte";

  let { failure, tone = "critical", actions }: { failure: Failure; tone?: Tone; actions?: Snippet } = $props();
</script>

<Note {tone} title={t(`error-${failure.code}`)} role={tone === "critical" ? "alert" : "status"} {actions}>
  {#if failure.particulars?.kind === "oci-fault"}
    <p>{t(`oci-fault-${failure.particulars.code}`, { subject: failure.particulars.subject })}</p>
  {/if}
  <p>{t(`error-${failure.code}.next`)}</p>
  <References {failure} />
</Note>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
