<script lang="ts">
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import Findings from "./Findings.svelte";
  import Greeting from "./Greeting.svelte";
  import LockCard from "./LockCard.svelte";
  import Outlook from "./Outlook.svelte";
  import RecentChanges from "./RecentChanges.svelte";
  import ReportFacts from "./ReportFacts.svelte";
  import SignInsCard from "./SignInsCard.svelte";
  import Summaries from "./Summaries.svelte";

  let { account }: { account: Account } = $props();
  const { outlook, changes, file } = $derived(app.view);
</script>

<Greeting {account} />
{#if outlook.length}<Outlook clues={outlook} />{/if}
{#if account.findings.length}<Findings {account} />{/if}
<LockCard lock={account.lock} />
<Summaries {account} />
<SignInsCard signIns={account.signIns} />
{#if !file || file.report}<RecentChanges {changes} />{/if}
{#if file?.report}<ReportFacts report={file.report} />{/if}
