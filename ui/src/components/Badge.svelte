<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import { TONE_ICONS, type Tone } from "../lib/tone";

  let { tone = "neutral", icon, text }: { tone?: Tone; icon?: LucideIcon; text: string } = $props();
  const Icon = $derived(icon ?? (tone === "neutral" ? null : TONE_ICONS[tone]));
</script>

<span data-tone={tone}>
  {#if Icon}<Icon size={13} />{/if}{text}
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 0.28rem;
    padding: 0.03rem 0.5rem;
    border: 1px solid transparent;
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--size-small);
    font-weight: 400;
  }
</style>
