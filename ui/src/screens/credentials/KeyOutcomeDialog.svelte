<script lang="ts">
  import Button from "../../components/Button.svelte";
  import Note from "../../components/Note.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import type { KeyOutcome } from "../../generated/contract";
  import { listed } from "../../lib/format.svelte";
  import { closeDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import Copyable from "./Copyable.svelte";
  import { sentenceOf } from "./naming";

  let { title, outcome }: { title: string; outcome: KeyOutcome } = $props();
  const { works, inProfile, profile, region, oldKeyKeptFor, alsoSwitched, deletedKeys } = $derived(outcome);
  const message = $derived(works ? "key-works" : inProfile ? "key-not-ready" : "key-rotation-paused");
  const facts = $derived(
    [
      works && region && t("region-untested", { region }),
      alsoSwitched.length > 0 && t("also-switched", { names: listed(alsoSwitched) }),
      deletedKeys.length > 0 && t("keys-deleted", { names: listed(deletedKeys) }),
      outcome.hasPassphrase && t("passphrase-kept"),
    ].filter(Boolean),
  );
</script>

<Dialog {title} wide>
  {#if oldKeyKeptFor.length}<Note tone="warning" title={t("old-key-kept", { names: listed(oldKeyKeptFor) })} />{/if}
  <Note tone={works && !oldKeyKeptFor.length ? "good" : "info"} role="status" title={t(message, { profile })} />
  {#each outcome.notes as note, index (index)}<Note tone="warning" title={sentenceOf(note)} />{/each}
  {#if facts.length}<p class="muted small">{facts.join(" ")}</p>{/if}
  <dl>
    <Copyable label={t("label-fingerprint")} value={outcome.fingerprint} />
    <Copyable label={t("label-key-file")} value={outcome.keyFile} />
    <Copyable label={t("label-config-file")} value={outcome.configFile} />
  </dl>
  {#snippet buttons()}<Button kind="primary" onclick={closeDialog}>{t("done")}</Button>{/snippet}
</Dialog>
