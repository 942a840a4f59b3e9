<script lang="ts">
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Loaded from "../../components/Loaded.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import type { About } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { closeDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";

  let { version, system }: About = $props();
  let showsLicences = $state(false);
</script>

<Dialog title={t("about.title")} wide={showsLicences}>
  <div class="well">
    <div>
      <strong>{t("about.version", { version })}</strong>
      <p class="muted small"><bdi>{system}</bdi></p>
    </div>
    <CopyButton text="Selfdesk {version}, {system}" label={t("copy")} />
  </div>
  <p>{t("about.licence")} {t("about.independent")}</p>
  {#if showsLicences}
    <Loaded load={() => call("licences")}>
      {#snippet children({ own, thirdParty })}
        <textarea
          readonly
          rows="10"
          lang="en"
          dir="ltr"
          aria-label={t("licences")}
          value={[own, thirdParty ?? ""].join("\n\n")}></textarea>
        {#if thirdParty === null}<p class="muted small">{t("licences.in-packages")}</p>{/if}
      {/snippet}
    </Loaded>
  {/if}
  {#snippet buttons()}
    <Button expanded={showsLicences} onclick={() => (showsLicences = !showsLicences)}>{t("licences")}</Button>
    <Button kind="primary" onclick={closeDialog}>{t("close")}</Button>
  {/snippet}
</Dialog>

<style>
  strong {
    font-size: var(--size-large);
  }
  textarea {
    flex: none;
    font-size: var(--size-small);
    resize: none;
  }
</style>
