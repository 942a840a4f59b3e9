<script lang="ts">
  import Download from "@lucide/svelte/icons/download";
  import Badge from "../../components/Badge.svelte";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import References from "../../components/References.svelte";
  import Row from "../../components/Row.svelte";
  import type { Check, Outcome } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt, tell } from "../../lib/overlays.svelte";
  import { bringCardUp } from "../../lib/pointer.svelte";
  import { Task } from "../../lib/task.svelte";
  import type { Tone } from "../../lib/tone";
  import { t } from "../../lib/words.svelte";

  const TONES: Record<Outcome, Tone> = { pass: "good", fail: "critical", skipped: "neutral" };

  const task = new Task();
  let checks = $state.raw<Check[]>([]);
  const failed = $derived(checks.filter(({ outcome }) => outcome === "fail").length);

  async function examine(): Promise<void> {
    checks = [];
    checks = await call("doctor");
  }

  async function saveEvidence(): Promise<void> {
    if (await call("save_evidence")) tell(t("saved"));
  }
</script>

<Card title={t("doctor")} lead={t("doctor.lead")}>
  {#snippet actions()}<Button onclick={() => task.run(examine)}>{t("doctor.run")}</Button>{/snippet}
  <p class:unseen={checks.length === 0} role="status">{checks.length ? t("doctor.result", { count: failed }) : ""}</p>
  {#if task.failure}<FailureNote failure={task.failure} />{/if}
  {#if checks.length}
    <ul {@attach bringCardUp}>
      {#each checks as { name, subject, outcome, note, error }, index (index)}
        <Row title={t(`check-${name}`) + (subject ? `: ${subject}` : "")}>
          {#snippet marks()}
            <!-- The route can name a script whose path holds the user's name. -->
            {#if name !== "proxy" || !app.view.masked}<bdi class="muted small">{note}</bdi>{/if}{/snippet}
          {#if error}
            <p class="small">{t(`error-${error.code}`)} {t(`error-${error.code}.next`)}</p>
            <References failure={error} />
          {/if}
          {#snippet actions()}<Badge tone={TONES[outcome]} text={t(`outcome-${outcome}`)} />{/snippet}
        </Row>
      {/each}
    </ul>
    {#if app.view.standing === "live"}
      <div class="cluster evidence">
        <p class="muted small">{t("evidence.about")}</p>
        <Button icon={Download} onclick={() => attempt(saveEvidence())}>{t("evidence")}</Button>
      </div>
    {/if}
  {/if}
</Card>

<style>
  .evidence {
    padding-top: 0.75rem;
    border-top: 1px solid var(--line);
  }
  .evidence p {
    flex: 1 1 16rem;
  }
</style>
