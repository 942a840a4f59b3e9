<script lang="ts">
  import FormDialog from "../../forms/FormDialog.svelte";
  import SecretField from "../../forms/SecretField.svelte";
  import TextField from "../../forms/TextField.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";

  let description = $state("");
  let password = $state("");
  let repeat = $state("");
</script>

<FormDialog
  title={t("new-database-password")}
  action={t("create")}
  done={t("new-database-password.done")}
  send={() => call("change", { change: { kind: "add-database-password", description, password, repeat } })}
  consolePage={{ to: "console-credentials" }}
>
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
