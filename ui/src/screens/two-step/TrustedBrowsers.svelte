<script lang="ts">
  import Monitor from "@lucide/svelte/icons/monitor";
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Row from "../../components/Row.svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import type { Account, TrustedBrowser } from "../../generated/contract";
  import { call } from "../../lib/backend";
  import { dotted, relative } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";

  let { account }: { account: Account } = $props();
  const browsers = $derived(account.mfa.trustedBrowsers);
  const barrier = $derived(account.offers.manageMethods);

  function revoke(doomed: TrustedBrowser[]): void {
    const values = { count: doomed.length, name: doomed[0]?.name ?? t("unnamed") };
    openDialog(ConfirmDialog, {
      title: t(doomed.length === 1 ? "revoke.title" : "revoke-all.title", values),
      consequence: t("revoke.consequence"),
      action: t(doomed.length === 1 ? "revoke" : "revoke-all"),
      done: t("revoke.done"),
      send: () => call("change", { change: { kind: "revoke-browsers", ids: doomed.map(({ id }) => id) } }),
    });
  }

  function about({ address, lastUsed, expires }: TrustedBrowser): string {
    const used = lastUsed && t("last-used", { when: relative(lastUsed) });
    return dotted(address, used, expires && t("trust-ends", { when: relative(expires) }));
  }
</script>

<Card title={t("trusted-browsers")} lead={t("trusted-browsers.lead")} name="trusted-browsers">
  {#snippet actions()}
    {#if browsers?.length}<OfferButton {barrier} onclick={() => revoke(browsers)}>{t("revoke-all")}</OfferButton>{/if}
  {/snippet}
  <List items={browsers} gap={account.gaps["trusted-browsers"]} empty={t("trusted-browsers.empty")} first={3}>
    {#snippet row(browser)}
      {@const name = browser.name ?? browser.platform ?? t("unnamed")}
      <Row icon={Monitor} title={name} about={about(browser)}>
        {#snippet marks()}
          {#if browser.keepsSignedIn}<Badge text={t("keeps-signed-in")} />{/if}
        {/snippet}
        {#snippet actions()}
          <OfferButton {barrier} kind="quiet" label={t("revoke.label", { name })} onclick={() => revoke([browser])}>
            {t("revoke")}
          </OfferButton>
        {/snippet}
      </Row>
    {/snippet}
  </List>
</Card>
