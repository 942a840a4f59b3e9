<!-- One item of a list: an icon, a name with its marks, lines about it, and its buttons. -->
<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import type { Snippet } from "svelte";
  import type { Tone } from "../lib/tone";

  interface Props {
    title: string;
    about?: string | null;
    icon?: LucideIcon;
    tone?: Tone;
    marks?: Snippet;
    children?: Snippet;
    actions?: Snippet;
  }
  let { title, about, icon: Icon, tone = "neutral", marks, children, actions }: Props = $props();
</script>

<li>
  {#if Icon}<span class="icon" data-tone={tone}><Icon size={18} /></span>{/if}
  <div class="content">
    <div class="words">
      <div class="name"><bdi>{title}</bdi>{@render marks?.()}</div>
      {#if about}<p class="muted small">{about}</p>{/if}
      {@render children?.()}
    </div>
    {#if actions}<div class="cluster">{@render actions()}</div>{/if}
  </div>
</li>

<style>
  li {
    display: flex;
    align-items: start;
    gap: 0.75rem;
    padding: 0.6rem 0;
    border-top: 1px solid var(--line);
  }
  li:last-child {
    padding-bottom: 0;
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    border-radius: 9px;
    background: var(--tone-soft);
    color: var(--tone);
  }
  .content {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    align-self: center;
    gap: 0.4rem 0.75rem;
    min-width: 0;
  }
  .words {
    flex: 1 1 12rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .name {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15rem 0.5rem;
  }
  .cluster {
    gap: 0.3rem;
  }
</style>
