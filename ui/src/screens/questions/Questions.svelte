<script lang="ts">
  import MessageCircleQuestionMark from "@lucide/svelte/icons/message-circle-question-mark";
  import BarrierNote from "../../components/BarrierNote.svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Page from "../../components/Page.svelte";
  import Row from "../../components/Row.svelte";
  import type { Account } from "../../generated/contract";
  import { openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import QuestionsDialog from "./QuestionsDialog.svelte";

  let { account }: { account: Account } = $props();
  const { questions, recovery, offers, gaps } = $derived(account);
</script>

<Page
  title={t("screen-questions")}
  lead={t(recovery.allowsQuestions === false ? "questions-not-for-recovery" : "questions-lead")}
>
  {#snippet actions()}
    <OfferButton
      barrier={offers.setQuestions}
      kind="primary"
      onclick={() => openDialog(QuestionsDialog, {})}
      name="set-questions"
    >
      {t(questions?.length ? "change-questions" : "set-questions")}
    </OfferButton>
  {/snippet}
  <BarrierNote barrier={offers.setQuestions} />
  <Card title={t("your-questions")} lead={questions?.length ? t("your-questions.lead") : undefined}>
    <List items={questions} gap={gaps.questions} empty={t("your-questions.empty")}>
      {#snippet row({ id, text, hint }, index)}
        <Row
          icon={MessageCircleQuestionMark}
          title={text ?? t("question-number", { number: index + 1 })}
          about={id === "" ? t("hidden-while-masked") : hint ? t("hint-is", { hint }) : t("no-hint")}
        />
      {/snippet}
    </List>
  </Card>
</Page>
