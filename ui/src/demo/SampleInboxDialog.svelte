<script lang="ts">
  import Button from "../components/Button.svelte";
  import Dialog from "../forms/Dialog.svelte";
  import { closeDialog } from "../lib/overlays.svelte";
  import { t } from "../lib/words.svelte";
  import { followInbox } from "./inbox.svelte";
  import SampleLine from "./SampleLine.svelte";

  const SHOWN = 4;
  const inbox = followInbox();
</script>

<Dialog title={t("sample-inbox")}>
  <p class="muted">{t("sample-inbox.lead")}</p>
  {#if inbox.current}
    <SampleLine label={t("sample-password")} code={inbox.current.password} />
    {#each inbox.current.authenticators.slice(0, SHOWN) as { device, code }, index (index)}
      <SampleLine label={t("sample-authenticator", { device })} {code} />
    {/each}
    {#each inbox.current.messages.slice(0, SHOWN) as message (message.id)}
      <SampleLine {message} />
    {:else}
      <p class="muted">{t("sample-inbox.empty")}</p>
    {/each}
  {/if}
  {#snippet buttons()}<Button onclick={closeDialog}>{t("close")}</Button>{/snippet}
</Dialog>
