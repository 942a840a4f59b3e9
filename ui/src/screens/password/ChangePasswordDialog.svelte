<script lang="ts">
  import SampleAid from "../../demo/SampleAid.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";
  import Rules from "./Rules.svelte";

  let current = $state("");
  let chosen = $state("");
  let repeat = $state("");
  let met = $state.raw<(boolean | null)[]>([]);

  const rules = $derived(app.view.account?.password.rules ?? []);
  const unmet = $derived(met.filter((isMet) => isMet === false).length);

  $effect(() => {
    const candidate = chosen;
    const checked = candidate ? call("check_password", { candidate }).catch(() => []) : Promise.resolve([]);
    void checked.then((verdicts) => candidate === chosen && (met = verdicts));
  });
</script>

<FormDialog
  title={t("change-password")}
  action={t("change-password")}
  done={t("change-password.done")}
  send={() => call("change", { change: { kind: "change-password", current, new: chosen, repeat } })}
  consolePage={{ to: "console-password" }}
>
  {#if rules.length}
    <div class="rules small"><Rules {rules} {met} /></div>
    <p class="unseen" role="status">{met.length ? t("rules-unmet", { count: unmet }) : ""}</p>
  {:else if app.view.account?.password.checkedBy === "directory"}
    <p class="muted small">{t("directory-rules")}</p>
  {/if}
  <SecretField
    name="currentPassword"
    label={t("current-password")}
    autocomplete="current-password"
    bind:value={current}
  />
  <SecretField name="newPassword" label={t("new-password")} autocomplete="new-password" bind:value={chosen} />
  <SecretField name="repeatPassword" label={t("repeat-password")} autocomplete="new-password" bind:value={repeat} />
  <SampleAid show="password" />
</FormDialog>

<style>
  .rules {
    padding: 0.625rem 0.5rem 0.625rem 0.625rem;
    border-radius: var(--radius-small);
    background: var(--sunken);
  }
</style>
