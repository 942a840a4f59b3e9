<!-- The second half of adding a method: scan or receive, then prove it. -->
<script lang="ts">
  import Button from "../../components/Button.svelte";
  import Loaded from "../../components/Loaded.svelte";
  import Loading from "../../components/Loading.svelte";
  import SampleAid from "../../demo/SampleAid.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { EnrolmentView, Method } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { asFailure, call } from "../../lib/backend";
  import { closeDialog, tell } from "../../lib/overlays.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import ScanCode from "./ScanCode.svelte";

  // Polling draws on the rate limit of the whole company's sign-ins, so it is slow and it stops.
  const POLL_MILLISECONDS = 4000;
  const POLLS = 45;

  let { method }: { method: Method } = $props();

  const task = new Task();
  const masked = $derived(app.view.masked);
  let code = $state("");
  let resent = $state(false);
  let pollsLeft = $state(POLLS);
  const waiting = $derived(method === "push" && pollsLeft > 0);

  function load(): Promise<EnrolmentView> {
    void masked;
    return call("enrolment");
  }

  async function poll(): Promise<void> {
    try {
      if (!(await call("confirm_enrolment", { code: "" }))) return void (pollsLeft -= 1);
      closeDialog();
      tell(t("add-method.done"));
    } catch (thrown) {
      [task.failure, pollsLeft] = [asFailure(thrown), 0];
    }
  }

  $effect(() => {
    if (method !== "push" || pollsLeft === 0) return;
    const timer = setTimeout(poll, POLL_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  async function resend(): Promise<void> {
    resent = false;
    resent = await task.run(() => call("resend_code"));
  }
</script>

<FormDialog
  {task}
  title={t(`method-${method}`)}
  action={method !== "push" ? t("verify") : waiting ? undefined : t("keep-waiting")}
  done={method === "push" ? undefined : t("add-method.done")}
  send={async () => (method === "push" ? (pollsLeft = POLLS) : call("confirm_enrolment", { code }))}
  wide={method === "totp" || method === "push"}
>
  <div class="sides">
    {#if method === "totp" || method === "push"}
      <Loaded {load}>
        {#snippet children(enrolment)}<ScanCode qr={enrolment.qr} />{/snippet}
      </Loaded>
    {/if}
    <div class="stack">
      <Loaded {load}>
        {#snippet children({ sentTo, key })}
          <p>{t(`method-${method}.confirm`, { to: sentTo ?? t("your-address") })}</p>
          {#if key}
            <p class="small">
              <span class="muted">{t("setup-key")}</span><code dir="ltr">{key.replace(/.{4}(?=.)/g, "$& ")}</code>
            </p>
          {/if}
        {/snippet}
      </Loaded>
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
        <Loading text={t("waiting-for-phone")} />
      {/if}
      {#if method === "sms" || method === "email"}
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
    flex: 1 1 14rem;
    min-width: 0;
  }
  code {
    display: block;
    margin-top: 0.15rem;
    font-weight: 600;
    -webkit-user-select: all;
    user-select: all;
  }
</style>
