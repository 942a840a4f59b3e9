<!-- Only edits are held here. After a conflict the form is loaded again, and they stay on top of it. -->
<script lang="ts" module>
  export type EditableCard = "name" | "email" | "phone" | "address" | "language";
</script>

<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";
  import Loaded from "../../components/Loaded.svelte";
  import CurrentPassword from "../../forms/CurrentPassword.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import type { FormField, FormSection } from "../../generated/contract";
  import { asFailure, call, failureOf } from "../../lib/backend";
  import { Task } from "../../lib/task.svelte";
  import { t, word } from "../../lib/words.svelte";
  import ProfileField from "./ProfileField.svelte";

  let { card }: { card: EditableCard } = $props();

  const task = new Task();
  const typed = new SvelteMap<string, string>();
  let fields = $state.raw<FormField[]>([]);
  let firstFields: FormField[] | undefined;
  let conflicts = $state(0);
  let password = $state("");

  const changed = $derived(fields.filter(({ id, value }) => (typed.get(id) ?? value).trim() !== value));

  async function load(): Promise<FormSection[]> {
    void conflicts;
    // The address card has two sections, `work-address` and `home-address`.
    const sections = (await call("profile_form")).filter(({ name }) => name.endsWith(card));
    fields = sections.flatMap((section) => section.fields);
    firstFields ??= fields;
    return sections;
  }

  function wasChangedElsewhere({ id, value }: FormField): boolean {
    return firstFields?.some((first) => first.id === id && first.value !== value) ?? false;
  }

  function hintFor(field: FormField): string | undefined {
    if (!changed.some(({ id }) => id === field.id)) return undefined;
    if (wasChangedElsewhere(field)) return t("account-now-has", { value: field.value || t("none") });
    const isEmptied = typed.get(field.id)?.trim() === "";
    return field.name === "recovery-email" && isEmptied ? t("field-recovery-email.emptied") : undefined;
  }

  /** The fields arrive after the dialog has opened. */
  function takeFocus(fieldset: HTMLElement): void {
    fieldset.querySelector<HTMLElement>("input, select, textarea")?.focus();
  }

  /** After a lost reply the account may no longer have what the form was loaded with. */
  async function catchUp(): Promise<void> {
    await call("refresh");
    const { problem, standing } = await call("next_view", { after: 0 });
    if (problem || standing !== "live") throw failureOf("outcome-unknown");
    await load();
    firstFields = fields;
  }

  async function send(): Promise<void> {
    if (task.mayHaveTakenEffect) await catchUp();
    if (changed.length === 0) return;
    const edits = changed.map(({ id, value }) => ({ field: id, was: value, value: typed.get(id) ?? value }));
    try {
      await call("change", { change: { kind: "edit-profile", edits, currentPassword: password || null } });
    } catch (thrown) {
      if (asFailure(thrown).code === "conflict") conflicts += 1;
      throw thrown;
    }
  }
</script>

<FormDialog
  {task}
  title={t(`edit-${card}`)}
  action={t("save")}
  done={changed.length || task.mayHaveTakenEffect ? t("profile-saved") : ""}
  {send}
  wide={card === "name" || card === "address"}
  consolePage={{ to: "console-profile" }}
>
  <Loaded {load}>
    {#snippet children(sections)}
      {#each sections as section, index (section.name)}
        <fieldset {@attach index === 0 && takeFocus}>
          <legend class:unseen={sections.length === 1}>{word("section", section.name)}</legend>
          <div>
            {#each section.fields as field (field.id)}
              <ProfileField
                {field}
                hint={hintFor(field)}
                bind:value={() => typed.get(field.id) ?? field.value, (value) => typed.set(field.id, value)}
              />
            {/each}
          </div>
        </fieldset>
      {/each}
    {/snippet}
  </Loaded>
  {#snippet pinned()}
    <CurrentPassword needed={changed.some((field) => field.needsPassword)} bind:value={password} />
  {/snippet}
</FormDialog>

<style>
  fieldset + fieldset {
    margin-top: 0.5rem;
  }
  legend {
    margin-bottom: 0.4rem;
    font-size: var(--size-large);
  }
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr));
    gap: 0.625rem 0.875rem;
  }
  div > :global(:has(textarea)) {
    grid-column: 1 / -1;
  }
</style>
