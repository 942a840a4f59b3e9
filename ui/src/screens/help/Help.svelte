<script lang="ts">
  import FolderOpen from "@lucide/svelte/icons/folder-open";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import Page from "../../components/Page.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt, openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import CannotSignIn from "./CannotSignIn.svelte";
  import Doctor from "./Doctor.svelte";
  import ReportDialog from "./ReportDialog.svelte";
  import Walkthroughs from "./Walkthroughs.svelte";

  const { stage, file } = $derived(app.view);
  const configured = $derived(stage === "account" || stage === "signed-out");
</script>

<Page title={t("screen-help")}>
  {#if !file}<Walkthroughs />{/if}
  {#if configured && !file}<CannotSignIn />{/if}
  <Card title={t("report")} lead={t("report.lead")}>
    <div class="cluster">
      {#if configured && !file}
        <Button onclick={() => openDialog(ReportDialog, {})} name="report">{t("report.make")}</Button>
      {/if}
      <Button icon={FolderOpen} onclick={() => attempt(call("choose_file"))}>{t("report.open")}</Button>
    </div>
  </Card>
  <Doctor />
</Page>
