<script lang="ts">
  import Check from "@lucide/svelte/icons/check";
  import { tick } from "svelte";
  import Button from "../../components/Button.svelte";
  import type { StepView } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { focusPointed } from "../../lib/pointer.svelte";
  import { locale, t } from "../../lib/words.svelte";

  let { step, number, current }: { step: StepView; number: number; current: boolean } = $props();

  function pass(passed: boolean): void {
    void call("pass_step", { key: step.key, passed });
  }

  async function show(): Promise<void> {
    if (step.screen) void app.open(step.screen);
    await tick();
    focusPointed();
  }
</script>

<li aria-current={current ? "step" : undefined} class:done={step.done}>
  <!-- The number stays when the step is done, so that an agent can still name it. -->
  <span class="number">{number.toLocaleString(locale())}</span>
  <div>
    <p class:muted={!current}>{step.text}</p>
    {#if current}
      <div class="cluster">
        {#if !step.automatic}<Button kind="primary" onclick={() => pass(true)}>{t("next-step")}</Button>{/if}
        {#if step.control}<Button onclick={show}>{t("show-me")}</Button>{/if}
        {#if step.automatic}<Button onclick={() => pass(true)}>{t("skip-step")}</Button>{/if}
      </div>
    {:else if step.done || step.skipped}
      <div class="cluster state small">
        {#if step.done}<Check size={15} />{/if}{t(step.done ? "done" : "skipped")}
        {#if !step.automatic || step.skipped}<Button kind="quiet" onclick={() => pass(false)}>{t("undo")}</Button>{/if}
      </div>
    {/if}
  </div>
</li>

<style>
  li {
    display: flex;
    gap: 0.7rem;
    padding: 0.625rem;
    border-radius: 10px;
    font-size: var(--size-large);
  }
  li[aria-current] {
    background: var(--info-soft);
  }
  li > div {
    min-width: 0;
    padding-top: 0.25rem;
  }
  p {
    white-space: pre-line;
  }
  .number {
    display: grid;
    flex: none;
    place-items: center;
    width: 2rem;
    height: 2rem;
    border: 1.5px solid var(--button-line);
    border-radius: 50%;
    color: var(--muted);
    font-size: var(--size-large);
    font-weight: 600;
  }
  [aria-current] .number {
    border-color: transparent;
    background: var(--info);
    color: var(--on-accent);
  }
  .done .number {
    border-color: transparent;
    background: var(--good-soft);
    color: var(--good);
  }
  .cluster {
    margin-top: 0.6rem;
    font-size: var(--size-body);
  }
  .state {
    --control-height: 1.5rem;
    gap: 0.25rem;
    margin-top: 0.15rem;
    color: var(--muted);
    font-size: var(--size-small);
  }
  .done .state {
    color: var(--good);
  }
</style>
