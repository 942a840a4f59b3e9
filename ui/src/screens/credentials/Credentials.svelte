<script lang="ts">
  import BarrierNote from "../../components/BarrierNote.svelte";
  import Page from "../../components/Page.svelte";
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { t } from "../../lib/words.svelte";
  import CredentialCard from "./CredentialCard.svelte";
  import { followComputer } from "./computer.svelte";
  import ThisComputer from "./ThisComputer.svelte";

  let { account }: { account: Account } = $props();
  const groups = $derived(account.credentials?.groups ?? []);
  const keys = $derived(groups.find(({ kind }) => kind === "api-key"));
  const concernsComputer = $derived(keys !== undefined && !app.view.file);
  const computer = followComputer(() => concernsComputer && !app.view.masked);
</script>

<Page title={t("screen-credentials")} lead={t("credentials-lead")}>
  <BarrierNote barrier={account.offers.any} />
  {#each account.offers.credentials as offer (offer.kind)}
    {@const group = groups.find(({ kind }) => kind === offer.kind)}
    {#if group && group === keys && concernsComputer}<ThisComputer {computer} barrier={offer.create} />{/if}
    {#if group}<CredentialCard {group} {offer} check={computer.check} />{/if}
  {/each}
</Page>
