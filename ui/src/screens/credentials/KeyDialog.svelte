<!-- Sets up a profile with a new API key, or rotates a profile's key: the form, the progress, the outcome. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Note from "../../components/Note.svelte";
  import Checkbox from "../../forms/Checkbox.svelte";
  import Field from "../../forms/Field.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type {
    ComputerCheck,
    Credential,
    KeyOutcome,
    Passphrase,
    ProfileCheck,
    RotationPlan,
  } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call, failureOf } from "../../lib/backend";
  import { dotted, listed } from "../../lib/format.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import { profilesUsing } from "./computer.svelte";
  import KeyOutcomeDialog from "./KeyOutcomeDialog.svelte";
  import KeyProgressDialog from "./KeyProgressDialog.svelte";
  import { ageOf, nameOf } from "./naming";
  import PlanOfRotation from "./PlanOfRotation.svelte";

  let { check, rotating }: { check: ComputerCheck; rotating?: ProfileCheck & { plan: RotationPlan } } = $props();

  const task = new Task();
  let profile = $state(untrack(() => rotating?.name ?? check.suggestedProfile));
  let region = $state(untrack(() => check.suggestedRegion ?? ""));
  let plan = $state.raw(untrack(() => rotating?.plan));
  let free = $state("");
  let passphrase = $state("");
  let dropsPassphrase = $state(false);
  /** The key that the latest try was to delete first. It may be gone although the try failed. */
  let freed = $state.raw<Credential>();
  let outcome = $state.raw<KeyOutcome | null>(null);

  const title = $derived(rotating ? t("rotate-key.title", { profile }) : t("set-up-computer"));
  const group = $derived(app.view.account?.credentials?.groups.find(({ kind }) => kind === "api-key"));
  const keys = $derived(group?.items ?? []);
  // Unfinished work has its slot already. So may a try that failed, and the next one says if not.
  const needsSlot = $derived(keys.length >= (group?.slots ?? Infinity) && !rotating?.unfinished && !freed);
  const spare = $derived(keys.filter(({ id }) => id !== rotating?.keyId));
  const chosen = $derived(spare.find(({ id }) => id === free));
  const usersOfChosen = $derived(chosen ? profilesUsing(check, chosen) : []);

  function described(key: Credential): string {
    return dotted(nameOf(key), ageOf(key), profilesUsing(check, key).length > 0 && t("this-computer"));
  }

  function givenPassphrase(): Passphrase | null {
    if (dropsPassphrase) return { kind: "dropped" };
    return passphrase ? { kind: "typed", text: passphrase } : null;
  }

  async function send(): Promise<void> {
    const work = { profile, region, free: chosen?.id ?? null };
    if (plan) {
      // The dialog may have stood for hours, and only what it named was agreed to.
      const agreed = JSON.stringify(plan);
      plan = await call("plan_rotation", { task: work });
      if (JSON.stringify(plan) !== agreed) throw failureOf("conflict");
    }
    freed = chosen ?? freed;
    outcome = await (rotating
      ? call("rotate_api_key", { task: work, passphrase: givenPassphrase() })
      : call("add_api_key", { task: work }));
  }
</script>

{#if outcome}
  <KeyOutcomeDialog {title} {outcome} />
{:else if task.busy}
  <KeyProgressDialog {title} isRotation={rotating !== undefined} />
{:else}
  <FormDialog
    {task}
    {title}
    {send}
    action={t(chosen ? "free-key.action" : rotating ? "rotate-key" : "set-up-computer.action")}
    danger={chosen !== undefined}
    consolePage={{ to: "console-credentials" }}
  >
    <p>{t(rotating ? "rotate-key.how" : "set-up-computer.how")}</p>
    {#if !rotating}
      <div class="pair">
        <TextField name="profile" label={t("profile-name")} dir="ltr" bind:value={profile} />
        <TextField name="region" label={t("cloud-region")} dir="ltr" placeholder="eu-frankfurt-1" bind:value={region} />
      </div>
    {/if}
    {#if plan}<PlanOfRotation {plan} />{/if}
    {#if plan?.needsPassphrase}
      {#if !dropsPassphrase}
        <SecretField
          name="passphrase"
          label={t("key-passphrase")}
          hint={t("key-passphrase.hint")}
          bind:value={passphrase}
        />
      {/if}
      <Checkbox label={t("key-passphrase.drop")} bind:checked={dropsPassphrase} />
    {/if}
    {#if freed && !keys.some(({ id }) => id === freed?.id)}
      <Note tone="info" title={t("delete-credential.done", { name: nameOf(freed) })} />
    {/if}
    {#if needsSlot || chosen || task.faultAt("free")}
      <Field name="free" label={t("free-key")} hint={t("free-key.why")}>
        {#snippet children(control)}
          <select {...control} bind:value={free}>
            <option value="">{t("free-key.choose")}</option>
            {#each spare as key (key.id)}<option value={key.id}>{described(key)}</option>{/each}
          </select>
        {/snippet}
      </Field>
    {/if}
    {#if usersOfChosen.length}<Note tone="warning" title={t("key-used-by", { names: listed(usersOfChosen) })} />{/if}
  </FormDialog>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(10rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>
