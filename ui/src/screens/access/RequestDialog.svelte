<script lang="ts">
  import Loaded from "../../components/Loaded.svelte";
  import SearchBox from "../../components/SearchBox.svelte";
  import Field from "../../forms/Field.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import type { Requestable } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call, failureOf } from "../../lib/backend";
  import { t } from "../../lib/words.svelte";

  /** Each search is a request to the domain, so it waits for a pause in the typing. */
  const PAUSE_MILLISECONDS = 400;

  let { of }: { of: "group" | "app" } = $props();

  let typed = $state("");
  let search = $state("");
  let chosen = $state.raw<Requestable | null>(null);
  let justification = $state("");

  $effect(() => {
    const latest = typed;
    const timer = setTimeout(() => (search = latest), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  function isPending({ id }: Requestable): boolean {
    const requests = app.view.account?.access.requests ?? [];
    return requests.some(
      ({ targetId, status }) => targetId === id && ["created", "in-progress"].includes(status ?? ""),
    );
  }

  function send(): Promise<unknown> {
    if (!chosen) return Promise.reject(failureOf("required"));
    return call("change", { change: { kind: `request-${of}`, id: chosen.id, justification } });
  }
</script>

<FormDialog
  title={t(`request-${of}`)}
  action={chosen ? t("request-group.action") : undefined}
  done={t("request-group.done")}
  {send}
  consolePage={{ to: "console-profile" }}
>
  <SearchBox label={t(`request-${of}.search`)} bind:value={typed} />
  <Loaded load={() => call(`requestable_${of}s`, { search })}>
    {#snippet children(choices)}
      {#if choices.length}
        <div role="radiogroup" aria-label={t(of === "app" ? "apps" : "label-groups")}>
          {#each choices as choice, index (index)}
            <label>
              <input type="radio" name="choice" checked={chosen?.id === choice.id} onchange={() => (chosen = choice)} />
              <span>
                <bdi>{choice.name}</bdi><span class="muted small">
                  {isPending(choice) ? t("error-already-requested") : choice.description}
                </span>
              </span>
            </label>
          {/each}
        </div>
      {:else}
        <p class="muted" role="status">{t(search ? "no-matches" : `request-${of}.empty`)}</p>
      {/if}
    {/snippet}
  </Loaded>
  {#snippet pinned()}
    {#if chosen}
      <Field name="justification" label={t("request-group.why", { name: chosen.name })}>
        {#snippet children(control)}<textarea {...control} rows="2" bind:value={justification}></textarea>{/snippet}
      </Field>
    {/if}
  {/snippet}
</FormDialog>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding: 0.4rem 0.5rem;
    border-radius: var(--radius-small);
  }
  label:hover,
  label:has(:checked) {
    background: var(--sunken);
  }
  label > span {
    display: grid;
    justify-items: start;
  }
  textarea {
    display: block;
    resize: none;
  }
</style>
