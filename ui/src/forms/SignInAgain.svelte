<!-- A fresh sign-in from inside a form, which stays as it is. Nothing is sent again by itself. -->
<script lang="ts">
  import { tick } from "svelte";
  import Button from "../components/Button.svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import Note from "../components/Note.svelte";
  import type { Failure } from "../generated/contract";
  import { call } from "../lib/backend";
  import { formTask, Task } from "../lib/task.svelte";
  import { t } from "../lib/words.svelte";
  import BrowserWait from "../screens/welcome/BrowserWait.svelte";

  let { failure }: { failure: Failure } = $props();

  const form = formTask();
  const task = new Task();
  const id = $props.id();
  let outcome = $state<HTMLElement>();
  let confirmed = $state(false);

  async function signIn(): Promise<void> {
    confirmed = await task.run(() => call("sign_in", { again: true }));
    // The wait had the focus, and has gone.
    await tick();
    outcome?.focus();
  }

  $effect(() => () => task.busy && void call("cancel_sign_in"));
</script>

<section {id} bind:this={outcome} tabindex="-1" aria-labelledby={id}>
  {#if confirmed && form.mayHaveTakenEffect}
    <Note tone="warning" role="status" title={t("identity-confirmed.unsure")} />
  {:else if confirmed}
    <Note tone="good" role="status" title={t("identity-confirmed")} />
  {:else if task.busy}
    <BrowserWait />
  {:else}
    <FailureNote failure={task.failure ?? failure} tone={task.failure ? "critical" : "warning"}>
      {#snippet actions()}<Button onclick={signIn}>{t("sign-in-again")}</Button>{/snippet}
    </FailureNote>
  {/if}
</section>
