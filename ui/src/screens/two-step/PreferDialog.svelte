<!-- Opens when making a method preferred did not work at the first press. -->
<script lang="ts">
  import { untrack } from "svelte";
  import CurrentPassword from "../../forms/CurrentPassword.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import type { Failure } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";

  let { id, name, failure }: { id: string; name: string; failure: Failure } = $props();
  const task = new Task(untrack(() => failure));
  let password = $state("");
</script>

<FormDialog
  {task}
  title={t("make-preferred")}
  action={t("make-preferred")}
  done={t("make-preferred.done", { name })}
  send={() => call("change", { change: { kind: "prefer-device", id, currentPassword: password || null } })}
  consolePage={{ to: "console-security" }}
>
  <p>{t("make-preferred.meaning", { name })}</p>
  <CurrentPassword bind:value={password} />
</FormDialog>
