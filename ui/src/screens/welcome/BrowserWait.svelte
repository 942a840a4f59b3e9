<script lang="ts">
  import Globe from "@lucide/svelte/icons/globe";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Note from "../../components/Note.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";
</script>

<Note tone="info" role="status" icon={Globe} title={t("browser-wait")}>
  <p>{t("browser-wait.next")}</p>
  {#snippet actions()}
    {#if app.view.signInLink}<CopyButton text={app.view.signInLink} label={t("copy-sign-in-link")} />{/if}
    <Button onclick={() => call("cancel_sign_in")}>{t("cancel")}</Button>
  {/snippet}
</Note>
