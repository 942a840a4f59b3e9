<!-- Trouble with this computer, or with a file or link, wherever the user is. -->
<script lang="ts">
  import Button from "../components/Button.svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import Note from "../components/Note.svelte";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { attempt } from "../lib/overlays.svelte";
  import { t } from "../lib/words.svelte";

  const { notice, storageProblem, clockProblem } = $derived(app.view);
</script>

{#if app.isCutOff}
  <Note tone="critical" role="alert" title={t("view-lost")}><p>{t("view-lost.next")}</p></Note>
{/if}
{#if notice}
  <FailureNote failure={notice}>
    {#snippet actions()}<Button onclick={() => call("dismiss_notice")}>{t("dismiss")}</Button>{/snippet}
  </FailureNote>
{/if}
{#if storageProblem}
  <Note tone="warning" title={t("memory-only")}>
    <p>{t(`error-${storageProblem.code}`)} {t(`error-${storageProblem.code}.next`)}</p>
    {#snippet actions()}<Button onclick={() => attempt(call("retry_storage"))}>{t("try-again")}</Button>{/snippet}
  </Note>
{/if}
{#if clockProblem}<FailureNote tone="warning" failure={clockProblem} />{/if}
