<!-- In the demo, the part of the sample phone and inbox that a dialog needs to be finished. -->
<script lang="ts">
  import FlaskConical from "@lucide/svelte/icons/flask-conical";
  import type { Method } from "../generated/contract";
  import { t } from "../lib/words.svelte";
  import { followInbox } from "./inbox.svelte";
  import SampleLine from "./SampleLine.svelte";

  let { show }: { show: "password" | Method } = $props();

  const inbox = followInbox();
  const authenticator = $derived(inbox.current?.authenticators[0]);
  const message = $derived(inbox.current?.messages.find(({ kind }) => kind === show));
</script>

{#if inbox.current}
  <div class="aid small" role="group" aria-label={t("sample-inbox")}>
    <FlaskConical size={15} />
    <div>
      {#if show === "password"}
        <SampleLine label={t("sample-password")} code={inbox.current.password} />
      {:else if show === "totp" && authenticator}
        <SampleLine label={t("sample-new-authenticator")} code={authenticator.code} />
      {:else if message}
        <SampleLine {message} />
      {/if}
    </div>
  </div>
{/if}

<style>
  .aid {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.45rem 0.75rem;
    border-radius: var(--radius-small);
    background: var(--demo-soft);
    color: var(--demo);
  }
  .aid > div {
    flex: 1;
    min-width: 0;
  }
</style>
