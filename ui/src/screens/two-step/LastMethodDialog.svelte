<script lang="ts">
  import Button from "../../components/Button.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Dialog from "../../forms/Dialog.svelte";
  import { app } from "../../lib/app.svelte";
  import { closeDialog, openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import AddMethodDialog from "./AddMethodDialog.svelte";

  let { name }: { name: string } = $props();
</script>

<Dialog title={t("last-method", { name })}>
  <p>{t("last-method.why")}</p>
  {#snippet buttons()}
    <Button onclick={closeDialog}>{t("close")}</Button>
    <OfferButton
      barrier={app.view.account?.offers.addMethod ?? null}
      kind="primary"
      onclick={() => openDialog(AddMethodDialog, {})}
    >
      {t("add-method")}
    </OfferButton>
  {/snippet}
</Dialog>
