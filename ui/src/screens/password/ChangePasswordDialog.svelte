<script lang="ts">
  import Sparkles from "@lucide/svelte/icons/sparkles";
  import { onDestroy, tick } from "svelte";
  import Button from "../../components/Button.svelte";
  import CopyButton from "../../components/CopyButton.svelte";
  import Note from "../../components/Note.svelte";
  import SampleAid from "../../demo/SampleAid.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import { app } from "../../lib/app.svelte";
  import { asFailure, call, failureOf } from "../../lib/backend";
  import { closeDialog, tell } from "../../lib/overlays.svelte";
  import { awaitPasswordFate, forgetPasswordFate, mayHaveNewPassword } from "../../lib/password-fate.svelte";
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
  /** Until the outcome is known the form sends nothing more, so that it cannot be told of the wrong password. */
  const isUnsure = $derived(task.mayHaveTakenEffect);
  const unmet = $derived(met.filter((isMet) => isMet === false).length);

  $effect(() => {
    const candidate = chosen;
    const checked = candidate ? call("check_password", { candidate }).catch(() => []) : Promise.resolve([]);
    void checked.then((verdicts) => candidate === chosen && (met = verdicts));
  });

  let isOpen = true;
  onDestroy(() => (isOpen = false));

  function settle(isChanged: boolean): void {
    if (!isOpen) {
      tell(t(isChanged ? "change-password.was-made" : "change-password.was-not-made"));
    } else if (isChanged) {
      closeDialog();
      tell(t("change-password.done"));
    } else {
      [task.mayHaveTakenEffect, task.failure] = [false, failureOf("not-applied")];
    }
  }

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
    try {
      await call("change", { change: { kind: "change-password", current, new: chosen, repeat } });
      forgetPasswordFate();
    } catch (thrown) {
      if (asFailure(thrown).code === "outcome-unknown") awaitPasswordFate(settle);
      throw thrown;
    }
  }

  async function checkOutcome(): Promise<void> {
    await call("refresh").catch(() => null);
    throw failureOf(isUnsure ? "outcome-unknown" : "not-applied");
  }
</script>

<FormDialog
  {task}
  title={t("change-password")}
  action={t(isUnsure ? "change-password.check" : "change-password")}
  done={t("change-password.done")}
  send={isUnsure ? checkOutcome : send}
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
    readonly={isUnsure}
    bind:value={chosen}
    bind:shown
  />
  <SecretField
    name="repeatPassword"
    describedBy={rules.length ? "rules-unmet" : undefined}
    label={t("repeat-password")}
    autocomplete="new-password"
    readonly={isUnsure}
    bind:value={repeat}
    bind:shown
  />
  {#if !app.view.masked}
    <div class="cluster">
      <Button icon={Sparkles} disabled={isUnsure} onclick={() => task.run(suggest)}>{t("suggest-password")}</Button>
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
    {#if mayHaveNewPassword()}<Note tone="warning" title={t("password-may-be-new")} />{/if}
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
