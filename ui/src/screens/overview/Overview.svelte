<script lang="ts">
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import Findings from "./Findings.svelte";
  import Greeting from "./Greeting.svelte";
  import LockCard from "./LockCard.svelte";
  import Outlook from "./Outlook.svelte";
  import RecentChanges from "./RecentChanges.svelte";
  import RecoveryCard from "./RecoveryCard.svelte";
  import ReportFacts from "./ReportFacts.svelte";
  import SignInsCard from "./SignInsCard.svelte";
  import Summaries from "./Summaries.svelte";

  let { account }: { account: Account } = $props();
  const { outlook, changes, file } = $derived(app.view);
  const findings = $derived(account.findings.filter((finding) => finding.shown));
</script>

<Greeting {account} />
{#if outlook.length}<Outlook clues={outlook} />{/if}
{#if findings.length}<Findings {findings} />{/if}
<LockCard lock={account.lock} />
<RecoveryCard recovery={account.recovery} />
<Summaries {account} />
<SignInsCard signIns={account.signIns} />
{#if !file || file.report}<RecentChanges {changes} />{/if}
{#if file?.report}<ReportFacts report={file.report} />{/if}
