<script lang="ts">
  import Ticket from "@lucide/svelte/icons/ticket";
  import Trash from "@lucide/svelte/icons/trash";
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Row from "../../components/Row.svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { exact } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import BypassCodeDialog from "./BypassCodeDialog.svelte";

  let { account }: { account: Account } = $props();
  const { mfa, offers, gaps } = $derived(account);
  const masked = $derived(app.view.masked ? "masked" : null);
  const barrier = $derived(offers.makeBypassCode);
  const unused = $derived(mfa.unusedBypassCodes);

  function remove(id: string, name: string): void {
    openDialog(ConfirmDialog, {
      title: t("delete-code", { name }),
      consequence: t("delete-code.consequence"),
      action: t("delete"),
      done: t("delete-code.done"),
      send: () => call("change", { change: { kind: "delete-bypass-code", id } }),
    });
  }
</script>

<Card title={t("bypass-codes")} lead={t("bypass-codes.lead")} name="bypass-codes">
  {#snippet actions()}
    {#if unused}<Badge text={t("unused-count", { count: unused })} />{/if}
    <OfferButton barrier={barrier ?? masked} onclick={() => openDialog(BypassCodeDialog, {})}>
      {t("new-code")}
    </OfferButton>
  {/snippet}
  <List items={mfa.bypassCodes} gap={gaps["bypass-codes"]} empty={t("bypass-codes.empty")}>
    {#snippet row({ id, created, used }, index)}
      {@const name = t("code-number", { number: index + 1 })}
      <Row icon={Ticket} title={name} about={created && t("made-on", { when: exact(created) })}>
        {#snippet marks()}
          {#if used}<Badge text={t("used")} />{/if}
        {/snippet}
        {#snippet actions()}
          {#if !used}
            <OfferButton
              barrier={offers.any ?? masked}
              kind="quiet"
              onclick={() => openDialog(BypassCodeDialog, { existing: { id, name } })}
            >
              {t("show")}
            </OfferButton>
          {/if}
          <OfferButton
            barrier={offers.manageMethods}
            kind="quiet"
            icon={Trash}
            label={t("delete-code.label", { name })}
            onclick={() => remove(id, name)}
          />
        {/snippet}
      </Row>
    {/snippet}
  </List>
  {#if barrier && barrier !== offers.manageMethods && barrier !== "stale" && barrier !== "file"}
    <p class="muted small">{t(`barrier-${barrier}`)}</p>
  {/if}
</Card>
