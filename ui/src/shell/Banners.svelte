<!-- Says, above every screen, when what is shown is not the live account. -->
<script lang="ts">
  import CloudOff from "@lucide/svelte/icons/cloud-off";
  import FileText from "@lucide/svelte/icons/file-text";
  import Button from "../components/Button.svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import Note from "../components/Note.svelte";
  import References from "../components/References.svelte";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { exact } from "../lib/format.svelte";
  import { attempt, overlays } from "../lib/overlays.svelte";
  import { isPointed } from "../lib/pointer.svelte";
  import { byDomainClock } from "../lib/time.svelte";
  import { followPasswordFate, mayHaveNewPassword } from "../lib/password-fate.svelte";
  import { t } from "../lib/words.svelte";
  import BrowserWait from "../screens/welcome/BrowserWait.svelte";
  import Notices from "./Notices.svelte";

  const { account, standing, problem, file, signingIn, offersSignIn, stage } = $derived(app.view);
  const seen = $derived(account ? t("shown-as-last-seen", { when: exact(byDomainClock(account.fetchedAt)) }) : "");
  const unsure = $derived(mayHaveNewPassword() ? t("password-may-be-new") : "");

  followPasswordFate();

  function signIn(): void {
    void attempt(call("sign_in", { again: false }));
  }
</script>

{#snippet ways()}
  {#if standing !== "ended"}<Button onclick={() => call("refresh")}>{t("try-again")}</Button>{/if}
  {#if offersSignIn || isPointed("sign-in")}
    <Button kind="primary" onclick={signIn} name="sign-in">{t("sign-in")}</Button>
    <Button onclick={() => app.open("help")}>{t("cannot-sign-in")}</Button>
  {/if}
{/snippet}

<Notices />
{#if file}
  <Note tone="info" icon={FileText} title={t("file-open", { name: app.view.masked ? "…" : file.name })}>
    <p>
      {file.report
        ? t("file-open.report", { when: exact(byDomainClock(file.report.createdAt)) })
        : t("file-open.reply")}
    </p>
    {#if file.hint}<p>{t(`file-hint-${file.hint}`)}</p>{/if}
    {#if file.report && file.report.session !== "live"}<p>{seen}</p>{/if}
    {#snippet actions()}<Button onclick={() => call("close_file")}>{t("file-close")}</Button>{/snippet}
  </Note>
{:else if signingIn && !overlays.dialog}
  <BrowserWait />
{:else if stage === "account" && standing === "ended"}
  <Note tone="warning" role="status" title={t("error-session-ended")} actions={ways}><p>{unsure} {seen}</p></Note>
{:else if problem && account}
  <Note tone="warning" role="status" icon={CloudOff} title={t(`error-${problem.code}`)} actions={ways}>
    <p>{t(`error-${problem.code}.next`)} {unsure} {seen}</p>
    <References failure={problem} />
  </Note>
{:else if problem && stage === "account"}
  <FailureNote failure={problem} actions={ways} />
{/if}
