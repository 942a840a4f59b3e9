<!-- The second half of adding a method: scan or receive, then prove it. -->
<script lang="ts">
  import { onMount } from "svelte";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Loading from "../../components/Loading.svelte";
  import Note from "../../components/Note.svelte";
  import SampleAid from "../../demo/SampleAid.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { EnrolmentView } from "../../generated/contract";
  import { asFailure, call } from "../../lib/backend";
  import { closeDialog, tell } from "../../lib/overlays.svelte";
  import { writtenPhone } from "../../lib/phone";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import ScanCode from "./ScanCode.svelte";

  interface Props {
    enrolment: EnrolmentView;
    forRecovery: boolean;
    unmask: () => Promise<void>;
  }
  let { enrolment, forRecovery, unmask }: Props = $props();
  const { method, sentTo, qr, key, keySettings } = $derived(enrolment);
  const to = $derived(sentTo ? writtenPhone(sentTo) : t("your-address"));
  const isScanned = $derived(method === "totp" || method === "push");

  const task = new Task();
  let code = $state("");
  let resent = $state(false);
  let waiting = $state(false);
  let isOpen = true;

  /** Rust polls the domain, and answers when the phone has approved or the wait is over. */
  async function awaitApproval(): Promise<void> {
    waiting = true;
    try {
      if ((await call("await_approval")) && isOpen) {
        closeDialog();
        tell(t("add-method.done"));
      }
    } catch (thrown) {
      task.failure = asFailure(thrown);
    } finally {
      waiting = false;
    }
  }

  onMount(() => {
    if (method === "push") void awaitApproval();
    return () => (isOpen = false);
  });

  async function resend(): Promise<void> {
    resent = false;
    resent = await task.run(() => call("resend_code"));
  }
</script>

<FormDialog
  {task}
  title={t(forRecovery ? "recovery-phone" : `method-${method}`)}
  action={method !== "push" ? t("verify") : waiting ? undefined : t("keep-waiting")}
  done={method === "push" ? undefined : t(forRecovery ? "recovery-phone.done" : "add-method.done")}
  send={async () => (method === "push" ? void awaitApproval() : call("confirm_enrolment", { code }))}
  wide={isScanned}
  stake={method === "email" ? undefined : "enrolment"}
>
  <div class="sides">
    {#if isScanned}
      <ScanCode {qr} {unmask} />
    {/if}
    <div class="stack">
      {#if enrolment.mayBeUnsent && !resent}
        <Note tone="warning" title={t("resend-code.unsure", { to })} />
      {:else}
        <p>{t(`method-${method}.confirm`, { to })}</p>
      {/if}
      {#if key}
        <div class="small">
          <p class="muted">{t("setup-key")}</p>
          <div class="key">
            <code dir="ltr">{key.replace(/.{4}(?=.)/g, "$& ")}</code>
            <CopyButton compact text={key} label={t("setup-key.copy")} />
          </div>
        </div>
      {/if}

      {#if keySettings}<p class="muted small">{t("setup-key-settings", keySettings)}</p>{/if}
      {#if method !== "push"}
        <TextField
          name="code"
          label={t("code")}
          inputmode="numeric"
          autocomplete="one-time-code"
          dir="ltr"
          bind:value={code}
        />
      {:else if waiting}
        <div class="waiting"><Loading text={t("waiting-for-phone")} /></div>
      {/if}
      {#if !isScanned}
        <div class="cluster">
          <Button onclick={resend}>{t("resend-code")}</Button>
          <span class="muted small" role="status">{resent ? t("resend-code.done") : ""}</span>
        </div>
      {/if}
    </div>
  </div>
  <SampleAid show={method} />
</FormDialog>

<style>
  .sides {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: center;
    gap: 1.25rem;
  }
  .stack {
    flex: 1 1 13rem;
    min-width: 0;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 0.25rem;
  }
  code {
    font-weight: 600;
    -webkit-user-select: all;
    user-select: all;
  }
</style>
