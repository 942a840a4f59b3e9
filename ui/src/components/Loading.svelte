<script lang="ts">
  import LoaderCircle from "@lucide/svelte/icons/loader-circle";
  import { t } from "../lib/words.svelte";

  let { text }: { text?: string } = $props();
</script>

<p class="muted" role="status"><LoaderCircle size={16} class="spin" />{text ?? t("loading")}</p>

<style>
  p {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
</style>
