<!-- One line of the sample phone and inbox: a code to read, or a message to act on. -->
<script lang="ts">
  import Button from "../components/Button.svelte";
  import type { SampleMessage } from "../generated/contract";
  import { call } from "../lib/backend";
  import { attempt } from "../lib/overlays.svelte";
  import { writtenPhone } from "../lib/phone";
  import { t } from "../lib/words.svelte";

  let props: { message: SampleMessage } | { label: string; code: string } = $props();
</script>

<div>
  {#if "message" in props}
    {@const { id, kind, to, code, done } = props.message}
    <span>{t(`sample-${kind}`, { to: writtenPhone(to) })}</span>
    {#if done}
      <span class="muted">{t("done")}</span>
    {:else if kind === "link" || kind === "push"}
      <Button onclick={() => attempt(call("act_on_sample", { id }))}>{t(`sample-${kind}.act`)}</Button>
    {:else}
      <code dir="ltr">{code}</code>
    {/if}
  {:else}
    <span>{props.label}</span><code dir="ltr">{props.code}</code>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem 1rem;
  }
  span {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  code {
    font-size: var(--size-body);
    font-weight: 600;
    -webkit-user-select: all;
    user-select: all;
  }
</style>
