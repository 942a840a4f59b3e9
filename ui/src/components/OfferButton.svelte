<!-- A button for a change. It is greyed while a barrier will pass, and absent while one will not. -->
<script lang="ts">
  import type { ComponentProps } from "svelte";
  import type { Barrier } from "../generated/contract";
  import Button from "./Button.svelte";

  const PASSING: Barrier[] = ["stale", "masked", "device-limit", "needs-method", "code-limit", "slots-full"];

  let { barrier, ...rest }: ComponentProps<typeof Button> & { barrier: Barrier | null } = $props();
</script>

{#if barrier === null || PASSING.includes(barrier)}
  <Button {...rest} disabled={barrier !== null} />
{/if}
