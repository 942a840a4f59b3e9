<script lang="ts">
  import { untrack } from "svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { Credential } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import { deleteCredential } from "./deleting";
  import { nameOf } from "./naming";

  let { purpose, replacing }: { purpose: string; replacing?: Credential } = $props();

  let description = $state(untrack(() => purpose));
  let password = $state("");
  let repeat = $state("");

  async function send(): Promise<void> {
    await call("change", { change: { kind: "add-database-password", description, password, repeat } });
    if (!replacing) return;
    const [name, id] = [nameOf(replacing), replacing.id];
    openDialog(ConfirmDialog, {
      title: t("new-database-password.done"),
      consequence: t("replace.swap", { name }),
      action: t("replace.in-use"),
      done: t("replace.done", { name }),
      send: () => deleteCredential("database-password", id),
    });
  }
</script>

<FormDialog
  title={t("new-database-password")}
  action={t("create")}
  done={replacing ? undefined : t("new-database-password.done")}
  {send}
  consolePage={{ to: "console-credentials" }}
>
  {#if replacing}<p>{t("replace.how", { name: nameOf(replacing) })}</p>{/if}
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
