<script lang="ts">
  import { untrack } from "svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import TextField from "../../forms/TextField.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";
  import { askToDeleteOld, stateOf, type Replacing } from "./deleting";

  let { purpose, replacing }: { purpose: string; replacing?: Replacing } = $props();
  const old = $derived(replacing && !replacing.isDeleted ? replacing.old : null);

  let description = $state(untrack(() => purpose));
  let password = $state("");
  let repeat = $state("");

  async function send(): Promise<void> {
    await call("change", { change: { kind: "add-database-password", description, password, repeat } });
    if (old) askToDeleteOld("database-password", old, t("new-database-password.done"));
  }
</script>

<FormDialog
  title={t("new-database-password")}
  action={t("create")}
  done={old ? undefined : t("new-database-password.done")}
  {send}
  consolePage={{ to: "console-credentials" }}
>
  {#if replacing}<p>{stateOf(replacing)}</p>{/if}
  <TextField name="description" label={t("credential-purpose")} bind:value={description} />
  <SecretField
    name="newPassword"
    label={t("new-password")}
    hint={t("new-database-password.rules")}
    autocomplete="new-password"
    bind:value={password}
  />
  <SecretField name="repeatPassword" label={t("repeat-password")} autocomplete="new-password" bind:value={repeat} />
</FormDialog>
