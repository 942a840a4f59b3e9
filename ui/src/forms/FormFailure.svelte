<!-- The failure that no field shows. It takes the focus to the form's first fault, so that is read out. -->
<script lang="ts">
  import { onMount, tick } from "svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import type { ErrorCode } from "../generated/contract";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { formTask } from "../lib/task.svelte";
  import { t } from "../lib/words.svelte";
  import SignInAgain from "./SignInAgain.svelte";

  const NEEDS_SIGN_IN: ErrorCode[] = ["fresh-sign-in-needed", "session-ended", "token-refused"];

  const id = $props.id();
  const task = formTask();
  const failure = $derived(task.unplaced);
  const needsSignIn = $derived(
    failure !== null &&
      (NEEDS_SIGN_IN.includes(failure.code) || (failure.code === "outcome-unknown" && app.view.standing === "ended")),
  );
  let note = $state<HTMLElement>();

  // Asked ahead, so that the focus need not wait for the answer.
  let orcaIsOn = false;
  onMount(() => void call("orca_is_on").then((isOn) => (orcaIsOn = isOn)));

  $effect(() => {
    // A field may appear for the failure that names it.
    void failure;
    if (task.failure) void tick().then(goToFault);
  });

  function goToFault(): void {
    const target = firstFault() ?? note;
    target?.focus();
    // People type these again from the start, and added to the wrong one, each try would bring a lock closer.
    if (target instanceof HTMLInputElement && /password|one-time-code/.test(target.getAttribute("autocomplete") ?? ""))
      target.select();
  }

  function firstFault(): HTMLElement | null {
    const field = (document.querySelector("dialog[open]") ?? document).querySelector<HTMLElement>(
      "[aria-invalid=true]",
    );
    // Orca is silent whenever it hears of a field's caret before its focus, so it gets the words below the field.
    return field && orcaIsOn ? document.getElementById(`${field.id}-refusal`) : field;
  }
</script>

{#if failure}
  <section bind:this={note} tabindex="-1" aria-label={t(`error-${failure.code}`)} aria-describedby={id}>
    {#if needsSignIn}<SignInAgain {failure} />{:else}<FailureNote {failure} />{/if}
    <p {id} hidden>{t(`error-${failure.code}.next`)}</p>
  </section>
{/if}
