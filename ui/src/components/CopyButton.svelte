<script lang="ts">
  import Check from "@lucide/svelte/icons/check";
  import Copy from "@lucide/svelte/icons/copy";
  import { t } from "../lib/words.svelte";
  import Button from "./Button.svelte";

  const CONFIRM_MILLISECONDS = 2500;

  let { text, label, primary = false }: { text: string; label: string; primary?: boolean } = $props();
  let outcome = $state<"copied" | "copy-failed" | null>(null);

  async function copy(): Promise<void> {
    outcome = await navigator.clipboard.writeText(text).then(
      () => "copied" as const,
      () => "copy-failed" as const,
    );
    setTimeout(() => (outcome = null), CONFIRM_MILLISECONDS);
  }
</script>

<Button kind={primary ? "primary" : "plain"} icon={outcome === "copied" ? Check : Copy} onclick={() => void copy()}>
  <span aria-live="polite">{outcome ? t(outcome) : label}</span>
</Button>
