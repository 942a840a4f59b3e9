<script lang="ts">
  import LogIn from "@lucide/svelte/icons/log-in";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import type { SignIns } from "../../generated/contract";
  import { t } from "../../lib/words.svelte";

  let { signIns }: { signIns: SignIns } = $props();
</script>

<Card title={t("recent-sign-ins")} icon={LogIn} name="sign-ins">
  <dl>
    <Fact label={t("label-last-sign-in")} at={signIns.last} />
    <Fact label={t("label-previous-sign-in")} at={signIns.previous} />
    <Fact label={t("label-last-failed")} at={signIns.lastFailed} />
    {#if signIns.failedAttempts}
      <Fact
        label={t("label-failed-attempts")}
        value={t("attempt-count", { count: signIns.failedAttempts, limit: signIns.allowedAttempts ?? 0 })}
      />
    {/if}
  </dl>
</Card>
