<!-- What an opened report says about the computer that it came from. -->
<script lang="ts">
  import FileText from "@lucide/svelte/icons/file-text";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import List from "../../components/List.svelte";
  import Row from "../../components/Row.svelte";
  import type { ReportFacts } from "../../generated/contract";
  import { dotted, exact } from "../../lib/format.svelte";
  import { t } from "../../lib/words.svelte";

  let { report }: { report: ReportFacts } = $props();
</script>

<Card title={t("report")} icon={FileText}>
  <dl>
    <Fact label={t("label-computer")} value={dotted(`Selfdesk ${report.appVersion}`, report.os)} />
    <Fact label={t("domain-url")} value={report.domain} />
  </dl>
</Card>
<Card title={t("label-recent-errors")}>
  <List items={report.errors} empty={t("none")}>
    {#snippet row({ code, at, messageId, requestId })}
      <Row
        title={t(`error-${code}`)}
        about={dotted(exact(at), messageId, requestId && t("reference-request", { id: requestId }))}
      />
    {/snippet}
  </List>
</Card>
