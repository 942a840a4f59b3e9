<script lang="ts">
  import Button from "../../components/Button.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import { call } from "../../lib/backend";
  import { setFormTask, Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import { setting } from "../../lib/settings";
  import ConnectionFields from "../settings/ConnectionFields.svelte";

  const task = setFormTask(new Task());
  let domain = $state(setting("domain")?.value ?? "");
  let clientId = $state(setting("client_id")?.value ?? "");

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void task.run(() => call("set_up", { new_account: null, domain, client_id: clientId }));
  }
</script>

<form class="stack" novalidate onsubmit={submit}>
  <ConnectionFields bind:domain bind:clientId />
  {#if task.unplaced}<FailureNote failure={task.unplaced} />{/if}
  <Button submits kind="primary" wide busy={task.busy}>{t("continue")}</Button>
</form>
