<!-- The foot of the Overview. It follows the first frame, which then has less to lay out and no dates to format. -->
<script lang="ts">
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import RecentChanges from "./RecentChanges.svelte";
  import ReportFacts from "./ReportFacts.svelte";
  import SignInsCard from "./SignInsCard.svelte";

  let { account }: { account: Account } = $props();
  const { changes, file } = $derived(app.view);
</script>

<SignInsCard signIns={account.signIns} />
{#if !file || file.report}<RecentChanges {changes} />{/if}
{#if file?.report}<ReportFacts report={file.report} />{/if}
