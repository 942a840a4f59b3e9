<!-- A tinted message: a title, then whatever explains it, then its buttons. -->
<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import type { Snippet } from "svelte";
  import { TONE_ICONS, type Tone } from "../lib/tone";

  interface Props {
    tone: Tone;
    title: string;
    icon?: LucideIcon;
    role?: "alert" | "status";
    children?: Snippet;
    actions?: Snippet;
  }
  let { tone, title, icon, role, children, actions }: Props = $props();
  const Icon = $derived(icon ?? TONE_ICONS[tone]);
</script>

<div class="note" data-tone={tone} {role}>
  <Icon size={18} />
  <div class="content">
    <div class="words">
      <p class:title={children}>{title}</p>
      {@render children?.()}
    </div>
    {#if actions}<div class="cluster">{@render actions()}</div>{/if}
  </div>
</div>

<style>
  .note {
    display: flex;
    gap: 0.625rem;
    padding: 0.7rem 0.875rem;
    border: 1px solid transparent;
    border-radius: 10px;
    background: var(--tone-soft);
    text-align: start;
  }
  .note > :global(svg) {
    margin-top: 0.07rem;
    color: var(--tone);
  }
  .content {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5rem 1rem;
    min-width: 0;
  }
  .words {
    flex: 1 1 15rem;
    min-width: 0;
  }
  .title {
    font-weight: 600;
  }
  .cluster:not(:has(:global(*))) {
    display: none;
  }
</style>
