<!-- A password: hidden until asked for, open to pasting, and wary of Caps Lock. -->
<script lang="ts">
  import Eye from "@lucide/svelte/icons/eye";
  import EyeOff from "@lucide/svelte/icons/eye-off";
  import type { FullAutoFill } from "svelte/elements";
  import Button from "../components/Button.svelte";
  import { app } from "../lib/app.svelte";
  import { enlist, formTask } from "../lib/task.svelte";
  import { t } from "../lib/words.svelte";
  import Field from "./Field.svelte";

  interface Props {
    name: string;
    label: string;
    hint?: string;
    autocomplete?: FullAutoFill;
    value: string;
    shown?: boolean;
    readonly?: boolean;
    /** The id of the words that describe it, unless it has been refused. */
    describedBy?: string;
  }
  let {
    name,
    label,
    hint,
    describedBy,
    readonly,
    autocomplete = "off",
    value = $bindable(),
    shown = $bindable(false),
  }: Props = $props();

  const task = formTask();
  let capsLock = $state(false);

  enlist(task.secretFields, () => name);
  $effect(() => {
    shown = task.showsSecrets;
  });

  /** Some webviews report the state from before the key, so Caps Lock's own press is not trusted. */
  function noteCapsLock(event: KeyboardEvent): void {
    capsLock = event.key !== "CapsLock" && event.getModifierState("CapsLock");
  }
</script>

<Field {name} {label} {hint}>
  {#snippet children(control)}
    <div class="box">
      <input
        {...control}
        aria-describedby={(!control["aria-invalid"] && describedBy) || control["aria-describedby"]}
        type={shown ? "text" : "password"}
        {autocomplete}
        {readonly}
        autocapitalize="off"
        spellcheck="false"
        bind:value
        onkeydown={noteCapsLock}
        onblur={() => (capsLock = false)}
      />
      {#if !app.view.masked}
        <!-- Tab goes from field to field, as password managers expect. The keyboard has the form's checkbox. -->
        <Button
          skipped
          kind="quiet"
          icon={shown ? EyeOff : Eye}
          label={t(shown ? "hide-secret" : "show-secret", { field: label })}
          onclick={() => (shown = !shown)}
        />
      {/if}
    </div>
    <p class="small" role="status">{capsLock ? t("caps-lock") : ""}</p>
  {/snippet}
</Field>

<style>
  .box {
    position: relative;
  }
  .box input {
    padding-inline-end: 2.3rem;
  }
  .box :global(button) {
    position: absolute;
    top: 1px;
    inset-inline-end: 1px;
  }
  input::-ms-reveal {
    display: none;
  }
  p {
    color: var(--warning);
  }
</style>
