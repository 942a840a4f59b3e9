<!-- The report, in full view before it leaves. -->
<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import Loaded from "../../components/Loaded.svelte";
  import Checkbox from "../../forms/Checkbox.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import type { ReportPreview } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { closeDialog, tell } from "../../lib/overlays.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";

  const saving = new Task();
  let full = $state(false);
  let showFile = $state(false);
  let shown = $state.raw<ReportPreview | null>(null);
  let requests = 0;

  async function load(): Promise<ReportPreview> {
    const request = ++requests;
    shown = null;
    const preview = await call("report", { full });
    if (request === requests) shown = preview;
    return preview;
  }

  async function save({ number }: ReportPreview): Promise<void> {
    if (!(await call("save_report", { number }))) return;
    closeDialog();
    tell(t("saved"));
  }
</script>

<Dialog title={t("report")} wide>
  <p class="muted">{t("report.check")}</p>
  <Loaded {load}>
    {#snippet children({ text, json })}
      <textarea readonly aria-label={t("report")} dir={showFile ? "ltr" : undefined} value={showFile ? json : text}
      ></textarea>
    {/snippet}
  </Loaded>
  <div class="cluster">
    {#if !app.view.masked}<Checkbox label={t("report.full")} bind:checked={full} />{/if}
    <Checkbox label={t("report.show-file")} bind:checked={showFile} />
  </div>
  {#if saving.failure}<FailureNote failure={saving.failure} />{/if}
  {#snippet buttons()}
    <Button onclick={closeDialog}>{t("close")}</Button>
    {#if shown}
      {@const preview = shown}
      <Button icon={Download} onclick={() => saving.run(() => save(preview))}>{t("save")}</Button>
      <CopyButton primary text={shown.text} label={t("report.copy")} />
    {/if}
  {/snippet}
</Dialog>

<style>
  textarea {
    height: 21rem;
    min-height: 8rem;
    border-color: var(--line);
    background: var(--sunken);
    font: 0.78rem/1.5 var(--font-code);
    resize: none;
  }
  .cluster {
    column-gap: 1.5rem;
  }
</style>
