<script lang="ts">
  import LockIcon from "@lucide/svelte/icons/lock";
  import LockOpen from "@lucide/svelte/icons/lock-open";
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import type { Lock, LockState } from "../../generated/contract";
  import type { Tone } from "../../lib/tone";
  import { t } from "../../lib/words.svelte";

  const TONES: Record<LockState, Tone> = { locked: "critical", unlocked: "good", unknown: "neutral" };

  let { lock }: { lock: Lock } = $props();
</script>

<Card title={t("label-lock")} icon={lock.state === "unlocked" ? LockOpen : LockIcon} name="lock">
  {#snippet actions()}<Badge
      tone={lock.liftDue ? "warning" : TONES[lock.state]}
      text={t(lock.liftDue ? "lock-lapsed" : `lock-${lock.state}`)}
    />{/snippet}
  {#if lock.state === "unknown"}<p class="muted">{t("lock-not-sent")}</p>{/if}
  {#if lock.state === "locked" || lock.recovery === "locked"}
    <dl>
      {#if lock.state === "locked"}
        <Fact
          label={t("label-reason")}
          value={lock.reason && t(`lock-reason-${lock.reason}`, { code: lock.reasonCode ?? "" })}
        />
        <Fact label={t("label-locked-since")} at={lock.since} />
        {#if lock.liftsAt}<Fact label={t(lock.liftDue ? "label-lift-due" : "label-lifts")} at={lock.liftsAt} />{/if}
        {#if !lock.liftDue}<Fact
            label={t("label-unlocker")}
            value={lock.unlocker && t(`unlocker-${lock.unlocker}`)}
          />{/if}
      {/if}
      {#if lock.recovery === "locked"}<Fact label={t("label-recovery-locked")} at={lock.recoverySince} />{/if}
      {#if lock.recoveryLiftsAt}<Fact
          label={t(lock.recoveryLiftDue ? "label-recovery-lift-due" : "label-recovery-lifts")}
          at={lock.recoveryLiftsAt}
        />{/if}
    </dl>
  {/if}
</Card>
