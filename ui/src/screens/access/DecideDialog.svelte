<script lang="ts">
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import { call } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";

  let { id, name, decision }: { id: string; name: string; decision: "approve" | "reject" } = $props();
  const approve = $derived(decision === "approve");
  let justification = $state("");
</script>

<FormDialog
  title={t(`decision-${decision}.title`, { name })}
  action={t(`decision-${decision}`)}
  done={t(`decision-${decision}.done`)}
  danger={!approve}
  send={() => call("change", { change: { kind: "decide-approval", id, approve, justification } })}
  consolePage={{ to: "console-profile" }}
>
  <p>{t("approvals.who")}</p>
  <TextField name="justification" label={t("approvals.comment")} bind:value={justification} />
</FormDialog>
