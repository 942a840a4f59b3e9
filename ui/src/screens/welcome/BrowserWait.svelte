<script lang="ts">
  import Globe from "@lucide/svelte/icons/globe";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Note from "../../components/Note.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { overlays } from "../../lib/overlays.svelte";
  import { isFixed } from "../../lib/settings";
  import { t } from "../../lib/words.svelte";

  const mayBeMistyped = $derived(!app.view.account && !isFixed("client_id"));
</script>

<!-- It replaces the button that had the focus, so it takes the focus and is read out. -->
<section tabindex="-1" aria-label={t("browser-wait")} aria-describedby="browser-wait" {@attach (wait) => wait.focus()}>
  <Note tone="info" icon={Globe} title={t(app.view.awaitsKeyring ? "sign-in" : "browser-wait")}>
    <p id="browser-wait" hidden={app.view.awaitsKeyring}>
      {t("browser-wait.next")}
      {mayBeMistyped ? t("browser-wait.refused") : ""}
    </p>
    {#snippet actions()}
      {#if app.view.signInLink}<CopyButton text={app.view.signInLink} label={t("copy-sign-in-link")} />{/if}
      <Button onclick={() => call("cancel_sign_in")}>{t(overlays.dialog ? "stop-waiting" : "cancel")}</Button>
    {/snippet}
  </Note>
</section>
