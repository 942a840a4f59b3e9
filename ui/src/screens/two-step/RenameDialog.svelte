<script lang="ts">
  import { untrack } from "svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";

  let { id, name }: { id: string; name: string } = $props();
  let typed = $state(app.view.masked ? "" : untrack(() => name));
</script>

<FormDialog
  title={t("rename.title", { name })}
  action={t("save")}
  done={t("rename.done")}
  send={() => call("change", { change: { kind: "rename-device", id, name: typed } })}
  consolePage={{ to: "console-security" }}
>
  <TextField name="name" label={t("name")} bind:value={typed} />
</FormDialog>
