<!-- Shows what a command answers, with its loading and failed states. -->
<script lang="ts" generics="Value">
  import type { Snippet } from "svelte";
  import type { Failure } from "../generated/contract";
  import { asFailure } from "../lib/backend";
  import { t } from "../lib/words.svelte";
  import Button from "./Button.svelte";
  import FailureNote from "./FailureNote.svelte";
  import Loading from "./Loading.svelte";

  /** `load` runs again when what it reads changes. The old answer stays until the new one is in. */
  let { load, children }: { load: () => Promise<Value>; children: Snippet<[Value]> } = $props();

  let outcome = $state.raw<{ value: Value } | { failure: Failure } | null>(null);
  let tries = $state(0);

  $effect(() => {
    void tries;
    let current = true;
    load().then(
      (value) => current && (outcome = { value }),
      (thrown: unknown) => current && (outcome = { failure: asFailure(thrown) }),
    );
    return () => (current = false);
  });
</script>

{#if outcome === null}
  <Loading />
{:else if "value" in outcome}
  {@render children(outcome.value)}
{:else}
  <FailureNote failure={outcome.failure}>
    {#snippet actions()}<Button onclick={() => (tries += 1)}>{t("try-again")}</Button>{/snippet}
  </FailureNote>
{/if}
