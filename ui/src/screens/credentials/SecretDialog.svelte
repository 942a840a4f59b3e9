<!-- Makes a token or secret and shows it, this once. It goes with the dialog. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Note from "../../components/Note.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { NewSecret } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { leaveDialog } from "../../lib/leaving.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import Copyable from "./Copyable.svelte";
  import DeleteOld from "./DeleteOld.svelte";
  import { deleteCredential, stateOf, type Replacing } from "./deleting";
  import { sentenceOf } from "./naming";

  interface Props {
    kind: "auth-token" | "smtp" | "secret-key";
    purpose: string;
    replacing?: Replacing;
  }
  let { kind, purpose, replacing }: Props = $props();

  const title = $derived(t(`new-${kind}`));
  const consolePage = { to: "console-credentials" } as const;
  const deleting = new Task();
  let description = $state(untrack(() => purpose));
  let region = $state("");
  let namespace = $state("");
  let made = $state.raw<NewSecret | null>(null);
  let isCopied = $state(false);

  async function make(): Promise<void> {
    made = await call("make_secret", { wanted: { kind, description, region, namespace } });
  }

  /** Whatever else is copied takes the secret's place on the clipboard. */
  function oncopied(): void {
    isCopied = false;
  }
</script>

{#if made === null}
  <FormDialog {title} action={t("create")} send={make} {consolePage}>
    {#if replacing}<p>{stateOf(replacing)}</p>{/if}
    <TextField name="description" label={t("credential-purpose")} bind:value={description} />
    <TextField
      name="region"
      label={t("cloud-region.optional")}
      hint={t("cloud-region.hint")}
      dir="ltr"
      bind:value={region}
    />
    {#if kind !== "smtp"}
      <TextField name="namespace" label={t("namespace")} hint={t("namespace.hint")} dir="ltr" bind:value={namespace} />
    {/if}
  </FormDialog>
{:else if made.secret === null}
  {@const { id } = made}
  <FormDialog
    {title}
    action={t("delete")}
    danger
    send={() => deleteCredential(kind, id).then(() => (made = null))}
    {consolePage}
  >
    <Note tone="warning" role="alert" title={t("secret-not-sent")} />
  </FormDialog>
{:else}
  <Dialog {title} wide stake={deleting.busy ? "outcome" : isCopied ? null : "secret"}>
    <p>{t("secret-shown-once")}</p>
    <div class="well">
      <code dir="ltr" oncopy={() => (isCopied = true)}>{made.secret}</code>
      <CopyButton primary text={made.secret} label={t("copy")} oncopied={() => (isCopied = true)} />
    </div>
    {#each made.usage as { tool, userName, host, command } (tool)}
      <div>
        <h3>{t(`usage-${tool}`)}</h3>
        <dl>
          <Copyable label={t(tool === "s3" ? "label-access-key" : "label-user-name")} value={userName} {oncopied} />
          <Copyable label={t("label-host")} value={host} {oncopied} />
          <Copyable label={t("label-command")} value={command} {oncopied} />
        </dl>
      </div>
    {/each}
    {#if made.usage.some(({ command }) => command.includes("<namespace>"))}
      <p class="muted small">{t("namespace-unknown")}</p>
    {/if}
    {#if made.usage.some(({ host }) => /<(region|realm domain)>/.test(host))}
      <p class="muted small">{t("host-unknown")}</p>
    {/if}
    {#each made.notes as note, index (index)}<Note tone="warning" title={sentenceOf(note)} />{/each}
    {#snippet pinned()}{#if replacing && !replacing.isDeleted}<DeleteOld
          {kind}
          old={replacing.old}
          task={deleting}
        />{/if}{/snippet}
    {#snippet buttons()}<Button onclick={leaveDialog}>{t("done")}</Button>{/snippet}
  </Dialog>
{/if}

<style>
  code {
    font-size: var(--size-large);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  h3 {
    margin-bottom: 0.3rem;
  }
</style>
