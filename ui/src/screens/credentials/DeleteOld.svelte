<!-- The last step of a replacement: the old secret goes once the user says that the new one is in use. -->
<script lang="ts">
  import Button from "../../components/Button.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import Note from "../../components/Note.svelte";
  import type { Credential, CredentialKind } from "../../generated/contract";
  import type { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import { deleteCredential } from "./deleting";
  import { nameOf } from "./naming";

  let { kind, old, task }: { kind: CredentialKind; old: Credential; task: Task } = $props();
  const name = $derived(nameOf(old));
  let isDeleted = $state(false);

  async function remove(): Promise<void> {
    isDeleted = await task.run(() => deleteCredential(kind, old.id));
  }
</script>

{#if isDeleted}
  <section tabindex="-1" aria-label={t("replace.done", { name })} {@attach (done) => done.focus()}>
    <Note tone="good" title={t("replace.done", { name })} />
  </section>
{:else}
  <Note tone="info" title={t("replace.swap", { name })}>
    {#snippet actions()}<Button busy={task.busy} onclick={remove}>{t("replace.in-use")}</Button>{/snippet}
  </Note>
  {#if task.failure}<FailureNote failure={task.failure} />{/if}
{/if}
