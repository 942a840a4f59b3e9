<!-- Why a field was refused. For a password, by which rule. -->
<script lang="ts">
  import References from "../components/References.svelte";
  import type { Failure } from "../generated/contract";
  import { exact, listed } from "../lib/format.svelte";
  import { t } from "../lib/words.svelte";

  let { failure }: { failure: Failure } = $props();
  const why = $derived(failure.particulars);
</script>

{#if why?.kind === "broken-rules" || why?.kind === "unchecked-rules"}
  <p>{t(`refused-${why.kind}`)}</p>
  <ul>
    {#each why.rules as { kind, count, items } (kind)}
      <li>{t(`rule-${kind}`, { count, items: listed(items) })}</li>
    {/each}
  </ul>
{:else if why?.kind === "changed-recently"}
  <p>
    {t("refused-changed-recently")}
    {why.until ? t("refused-changed-recently.until", { when: exact(why.until) }) : t("refused-changed-recently.later")}
  </p>
{:else if why?.kind === "used-before" || why?.kind === "directory-rules" || why?.kind === "now-locked" || why?.kind === "password-is-new"}
  <p>{t(`refused-${why.kind}`)}</p>
{:else}
  <p>{t(`error-${failure.code}`)} {t(`error-${failure.code}.next`)}</p>
{/if}
<References {failure} />

<style>
  ul {
    padding-inline-start: 1.1rem;
    list-style: disc;
  }
</style>
