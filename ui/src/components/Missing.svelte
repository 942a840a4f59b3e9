<!-- Stands where something is not known: still loading, failed, or simply not sent. -->
<script lang="ts">
  import type { Failure } from "../generated/contract";
  import { app } from "../lib/app.svelte";
  import { t } from "../lib/words.svelte";
  import Loading from "./Loading.svelte";
  import Note from "./Note.svelte";
  import References from "./References.svelte";

  let { gap, partly = false }: { gap?: Failure; partly?: boolean } = $props();
</script>

{#if gap}
  <Note tone="neutral" title={t(partly ? "partly-read" : "not-read")}>
    <p class="small">{t(`error-${gap.code}`)} {t(`error-${gap.code}.next`)}</p>
    <References failure={gap} />
  </Note>
{:else if app.view.loading && !app.view.file}
  <Loading />
{:else}
  <p class="muted">{t("not-read")}</p>
{/if}
