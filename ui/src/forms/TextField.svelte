<script lang="ts">
  import type { HTMLInputAttributes } from "svelte/elements";
  import Field from "./Field.svelte";

  interface Props extends HTMLInputAttributes {
    name: string;
    label: string;
    hint?: string;
    value: string;
  }
  let { name, label, hint, value = $bindable(), ...rest }: Props = $props();
</script>

<Field {name} {label} {hint}>
  {#snippet children(control)}
    <input spellcheck="false" autocomplete="off" {...rest} {...control} bind:value />
  {/snippet}
</Field>
