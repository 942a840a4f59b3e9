<!-- A screen's heading, its main action, and its cards. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { title, lead, actions, children }: { title: string; lead?: string; actions?: Snippet; children: Snippet } =
    $props();
</script>

<section tabindex="-1" aria-labelledby="page-title" aria-describedby={lead && "page-lead"} data-page-start>
  <div>
    <h1 id="page-title">{title}</h1>
    {#if lead}<p id="page-lead" class="muted">{lead}</p>{/if}
  </div>
  {@render actions?.()}
</section>
{@render children()}

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.625rem 1rem;
    margin-bottom: 0.25rem;
  }
  div {
    flex: 1 1 15rem;
    min-width: 0;
  }
  p {
    margin-top: 0.2rem;
  }
</style>
