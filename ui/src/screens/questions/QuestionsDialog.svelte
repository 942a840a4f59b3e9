<script lang="ts">
  import { untrack } from "svelte";
  import Button from "../../components/Button.svelte";
  import Missing from "../../components/Missing.svelte";
  import Note from "../../components/Note.svelte";
  import Checkbox from "../../forms/Checkbox.svelte";
  import CurrentPassword from "../../forms/CurrentPassword.svelte";
  import Field from "../../forms/Field.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { Answer, QuestionRules } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt } from "../../lib/overlays.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";

  const task = new Task();
  const account = $derived(app.view.account);
  const rules = $derived(app.view.masked ? null : account?.questionRules);
  const title = t(app.view.account?.questions?.length ? "change-questions" : "set-questions");
  let answers = $state<Answer[]>([]);
  let asFactor = $state(false);
  let password = $state("");

  /** The present questions and hints are offered again. The domain never returns an answer. */
  function blanks({ count, choices }: QuestionRules): Answer[] {
    const kept = account?.questions?.filter(({ id }) => choices.some((choice) => choice.id === id)) ?? [];
    return Array.from({ length: count }, (_, index) => ({
      question: kept[index]?.id ?? "",
      answer: "",
      hint: kept[index]?.hint ?? "",
    }));
  }

  /** A hint that was offered again belongs to the question that has just been replaced. */
  function dropOldHint(answer: Answer): void {
    if (account?.questions?.some(({ hint }) => hint === answer.hint)) answer.hint = "";
  }

  function isFreeFor(own: Answer, id: string): boolean {
    return own.question === id || answers.every(({ question }) => question !== id);
  }

  $effect.pre(() => {
    if (rules && untrack(() => answers.length) === 0) answers = blanks(rules);
  });
</script>

<FormDialog
  {task}
  {title}
  action={rules ? t("save") : undefined}
  done={t("set-questions.done")}
  send={() =>
    call("change", { change: { kind: "set-questions", answers, asFactor, currentPassword: password || null } })}
  consolePage={{ to: "console-security" }}
  wide
>
  {#if rules}
    <p class="muted">{t("set-questions.rules", { length: rules.minAnswerLength })}</p>
    {#each answers as answer, index (index)}
      {@const label = t("question-number", { number: index + 1 })}
      <div class="set" role="group" aria-label={label}>
        <Field name="question-{index}" {label}>
          {#snippet children(control)}
            <select {...control} bind:value={answer.question} onchange={() => dropOldHint(answer)}>
              <option value="" disabled>{t("choose-question")}</option>
              {#each rules.choices as { id, text }, place (place)}
                {#if isFreeFor(answer, id)}<option value={id}>{text ?? id}</option>{/if}
              {/each}
            </select>
          {/snippet}
        </Field>
        <!-- Never hidden: a password field bypasses the input method, and would store `tanaka` for たなか. -->
        <TextField
          name="answer-{index}"
          label={t("answer")}
          autocapitalize="off"
          autocorrect="off"
          bind:value={answer.answer}
        />
        <TextField name="hint-{index}" label={t("hint-optional")} bind:value={answer.hint} />
      </div>
    {/each}
    {#if account?.offers.questionsAsFactor}<Checkbox label={t("questions-as-factor")} bind:checked={asFactor} />{/if}
  {:else if app.view.masked}
    <p>{t("set-questions.must-be-seen")}</p>
    <div><Button onclick={() => attempt(call("set_masked", { masked: false }))}>{t("unmask")}</Button></div>
  {:else}
    <Missing gap={account?.gaps["question-settings"] ?? account?.gaps.questions} />
  {/if}
  {#snippet pinned()}
    {#if task.mayHaveTakenEffect}<p class="small">{t("set-questions.unsure")}</p>{/if}
    <CurrentPassword bind:value={password} />
    {#if task.failure?.field === "asFactor"}<Note tone="info" title={t("questions-as-factor.failed")} />{/if}
  {/snippet}
</FormDialog>

<style>
  .set {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.5rem 0.875rem;
    padding-top: 0.875rem;
    border-top: 1px solid var(--line);
  }
  .set > :global(:first-child) {
    grid-column: 1 / -1;
  }
</style>
