<script lang="ts">
  import Sparkles from "@lucide/svelte/icons/sparkles";
  import { tick, untrack } from "svelte";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Note from "../../components/Note.svelte";
  import SampleAid from "../../demo/SampleAid.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import { app } from "../../lib/app.svelte";
  import { call, failureOf } from "../../lib/backend";
  import { closeDialog, tell } from "../../lib/overlays.svelte";
  import { forgetLostPasswordReply, noteLostPasswordReply, passwordFate } from "../../lib/password-fate.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import Rules from "./Rules.svelte";

  const task = new Task();
  let current = $state("");
  let chosen = $state("");
  let repeat = $state("");
  let suggested = $state<string | null>(null);
  /** The suggestion that was copied, and the one that the user was warned of losing. */
  let copied = $state<string | null>(null);
  let warnedOf = $state<string | null>(null);
  let advice = $state<HTMLElement>();
  let shown = $state(false);
  let met = $state.raw<(boolean | null)[]>([]);

  const rules = $derived(app.view.account?.password.rules ?? []);
  const fate = $derived(passwordFate());
  const unmet = $derived(met.filter((isMet) => isMet === false).length);

  $effect(() => {
    const candidate = chosen;
    const checked = candidate ? call("check_password", { candidate }).catch(() => []) : Promise.resolve([]);
    void checked.then((verdicts) => candidate === chosen && (met = verdicts));
  });

  $effect(() => {
    if (task.failure?.code === "outcome-unknown") untrack(noteLostPasswordReply);
  });

  $effect(() => {
    if (!task.mayHaveTakenEffect || task.busy) return;
    if (fate === "changed") {
      closeDialog();
      tell(t("change-password.done"));
    } else if (fate === "unchanged") {
      [task.mayHaveTakenEffect, task.failure] = [false, failureOf("not-applied")];
    }
  });

  async function suggest(): Promise<void> {
    suggested = await call("suggest_password");
    [chosen, repeat, shown, task.isTouched] = [suggested, suggested, true, true];
    // In a small window the advice would lie below the edge.
    await tick();
    advice?.scrollIntoView({ block: "nearest" });
  }

  async function send(): Promise<void> {
    if (chosen === suggested && ![copied, warnedOf].includes(chosen)) {
      warnedOf = chosen;
      throw failureOf("cancelled");
    }
    await call("change", { change: { kind: "change-password", current, new: chosen, repeat } });
    forgetLostPasswordReply();
  }
</script>

<FormDialog
  {task}
  title={t("change-password")}
  action={t("change-password")}
  done={t("change-password.done")}
  {send}
  consolePage={{ to: "console-password" }}
>
  {#if rules.length}
    <div class="rules small"><Rules {rules} {met} /></div>
    <p id="rules-unmet" class="unseen" aria-live="polite">{met.length ? t("rules-unmet", { count: unmet }) : ""}</p>
  {:else if app.view.account?.password.checkedBy === "directory"}
    <p class="muted small">{t("directory-rules")}</p>
  {/if}
  <SecretField
    name="currentPassword"
    label={t("current-password")}
    autocomplete="current-password"
    bind:value={current}
  />
  <SecretField
    name="newPassword"
    label={t("new-password")}
    autocomplete="new-password"
    bind:value={chosen}
    bind:shown
  />
  <SecretField
    name="repeatPassword"
    describedBy={rules.length ? "rules-unmet" : undefined}
    label={t("repeat-password")}
    autocomplete="new-password"
    bind:value={repeat}
    bind:shown
  />
  {#if !app.view.masked}
    <div class="cluster">
      <Button icon={Sparkles} onclick={() => task.run(suggest)}>{t("suggest-password")}</Button>
      {#if chosen === suggested}{#key chosen}<CopyButton
            text={chosen}
            label={t("copy")}
            oncopied={() => (copied = chosen)}
          />{/key}{/if}
      <p bind:this={advice} class="muted small" role="status">
        {chosen === suggested ? t("suggest-password.done") : ""}
      </p>
    </div>
  {/if}
  <SampleAid show="password" />
  {#snippet pinned()}
    {#if fate === "unknown"}<Note tone="warning" title={t("change-password.unsure")} />{/if}
    {#if chosen === warnedOf && chosen !== copied}
      <section tabindex="-1" aria-label={t("suggest-password.not-copied")} {@attach (warning) => warning.focus()}>
        <Note tone="warning" title={t("suggest-password.not-copied")} />
      </section>
    {/if}
  {/snippet}
</FormDialog>

<style>
  .rules {
    padding: 0.625rem 0.5rem 0.625rem 0.625rem;
    border-radius: var(--radius-small);
    background: var(--sunken);
  }
</style>
