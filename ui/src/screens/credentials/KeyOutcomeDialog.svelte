<script lang="ts">
  import Button from "../../components/Button.svelte";
  import Note from "../../components/Note.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import type { KeyOutcome } from "../../generated/contract";
  import { listed } from "../../lib/format.svelte";
  import { closeDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import Copyable from "./Copyable.svelte";

  let { title, outcome }: { title: string; outcome: KeyOutcome } = $props();
  const { works, inProfile, profile, oldKeyKeptFor } = $derived(outcome);
  const message = $derived(works ? "key-works" : inProfile ? "key-not-ready" : "key-rotation-paused");
</script>

<Dialog {title} wide>
  <Note tone={works ? "good" : "info"} role="status" title={t(message, { profile })} />
  {#if oldKeyKeptFor.length}<Note tone="warning" title={t("old-key-kept", { profiles: listed(oldKeyKeptFor) })} />{/if}
  <dl>
    <Copyable label={t("label-fingerprint")} value={outcome.fingerprint} />
    <Copyable label={t("label-key-file")} value={outcome.keyFile} />
    <Copyable label={t("label-config-file")} value={outcome.configFile} />
  </dl>
  {#snippet buttons()}<Button kind="primary" onclick={closeDialog}>{t("done")}</Button>{/snippet}
</Dialog>
