<script lang="ts">
  import Field from "../../forms/Field.svelte";
  import type { Choice, FormField } from "../../generated/contract";
  import { countryName, languageName } from "../../lib/format.svelte";
  import { locale, t, word } from "../../lib/words.svelte";

  let { field, hint, value = $bindable() }: { field: FormField; hint?: string; value: string } = $props();

  function label({ value, label }: Choice): string {
    if (field.kind === "country") return countryName(value);
    if (field.kind === "language") return languageName(value);
    return label ?? value.replaceAll("_", " ");
  }

  const choices = $derived.by(() => {
    const order = new Intl.Collator(locale());
    const named = field.choices.map((choice) => ({ value: choice.value, text: label(choice) }));
    return named.sort((one, other) => order.compare(one.text, other.text));
  });
  const type = $derived(field.kind === "email" ? "email" : field.kind === "phone" ? "tel" : "text");
</script>

<Field name={field.id} label={word("field", field.name)} {hint}>
  {#snippet children(control)}
    {#if choices.length}
      <select {...control} bind:value>
        <option value="">{t("not-set")}</option>
        {#each choices as choice, index (index)}<option value={choice.value}>{choice.text}</option>{/each}
      </select>
    {:else if field.kind === "lines"}
      <textarea {...control} rows="2" bind:value></textarea>
    {:else}
      <input
        {...control}
        {type}
        dir={type === "text" ? undefined : "ltr"}
        spellcheck="false"
        autocomplete="off"
        bind:value
      />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    display: block;
    resize: none;
  }
</style>
