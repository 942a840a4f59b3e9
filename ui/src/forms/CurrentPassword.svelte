<!-- Appears when a change is known to need the password, or once the domain has asked for it. -->
<script lang="ts">
  import SampleAid from "../demo/SampleAid.svelte";
  import { formTask } from "../lib/task.svelte";
  import { t } from "../lib/words.svelte";
  import SecretField from "./SecretField.svelte";

  let { needed = false, value = $bindable() }: { needed?: boolean; value: string } = $props();

  const task = formTask();
  let asked = $state(false);
  let freshSignInsAsked = 0;

  // Oracle's "re-authentication" may mean the password, and then signing in again changes nothing.
  $effect(() => {
    if (task.failure?.code === "fresh-sign-in-needed" && ++freshSignInsAsked > 1) asked = true;
  });

  $effect(() => {
    if (task.failure?.field === "currentPassword") asked = true;
    // A password that is no longer on screen must not be sent.
    if (!needed && !asked) value = "";
  });
</script>

{#if needed || asked}
  <SecretField
    name="currentPassword"
    label={t("current-password")}
    hint={t("current-password.why")}
    autocomplete="current-password"
    bind:value
  />
  <SampleAid show="password" />
{/if}
