<script lang="ts">
  import Badge from "../../components/Badge.svelte";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Page from "../../components/Page.svelte";
  import Row from "../../components/Row.svelte";
  import SearchBox from "../../components/SearchBox.svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import type { Account } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { dotted, relative } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { matching } from "../../lib/search";
  import type { Tone } from "../../lib/tone";
  import { t, word } from "../../lib/words.svelte";
  import AccessCard from "./AccessCard.svelte";
  import AppRow from "./AppRow.svelte";
  import Approvals from "./Approvals.svelte";
  import Connections from "./Connections.svelte";
  import { foundIn } from "./found";
  import RequestDialog from "./RequestDialog.svelte";

  const REQUEST_TONES: Record<string, Tone> = {
    created: "info",
    "in-progress": "info",
    approved: "good",
    complete: "good",
    rejected: "critical",
    failed: "critical",
  };

  let { account }: { account: Account } = $props();
  const { access, offers, gaps } = $derived(account);
  let query = $state("");
  const searching = $derived(query.trim() !== "");

  function found<Item extends object>(items: Item[] | null, text: (item: Item) => string): Item[] | null {
    return items && matching(items, query, text);
  }

  const apps = $derived(found(access.apps, ({ name, description }) => dotted(name, description)));
  const groups = $derived(found(access.groups, (group) => group.name ?? group.id));
  const roles = $derived(found(access.appRoles, (role) => dotted(role.name, role.app)));
  const accounts = $derived(found(access.accounts, (linked) => dotted(linked.name, linked.app)));
  const requests = $derived(found(access.requests, (request) => request.target ?? ""));
  const { fetched } = $derived(access);
  const approvals = $derived(foundIn([fetched.approvals], query, (approval) => approval.target ?? ""));
  const consents = $derived(foundIn([fetched.consents], query, (consent) => consent.app ?? ""));
  const external = $derived(
    foundIn([fetched.socialAccounts, fetched.supportAccounts], query, (linked) => dotted(linked.provider, linked.name)),
  );
  const total = $derived(
    [apps, groups, roles, accounts, requests, approvals.items, consents.items, external.items].reduce(
      (sum, items) => sum + (items?.length ?? 0),
      0,
    ),
  );

  function cancel(id: string, name: string): void {
    openDialog(ConfirmDialog, {
      title: t("withdraw.title", { name }),
      consequence: t("withdraw.consequence"),
      action: t("withdraw"),
      done: t("withdraw.done"),
      consolePage: { to: "console-profile" },
      send: () => call("change", { change: { kind: "cancel-request", id } }),
    });
  }
</script>

<Page title={t("screen-access")} lead={t("access-lead")}>
  {#snippet actions()}
    <div class="cluster">
      <OfferButton barrier={offers.any} onclick={() => openDialog(RequestDialog, { of: "app" })}>
        {t("request-app")}
      </OfferButton>
      <OfferButton barrier={offers.any} onclick={() => openDialog(RequestDialog, { of: "group" })} name="request-group">
        {t("request-group")}
      </OfferButton>
    </div>
  {/snippet}
  <SearchBox label={t("access-search")} bind:value={query} />
  <p class={searching ? "muted small" : "unseen"} role="status">
    {searching ? t("match-count", { count: total }) : ""}
  </p>
  <Approvals list={approvals} barrier={offers.any} />
  <AccessCard title={t("apps")} items={apps} gap={gaps.apps} hideEmpty={searching}>
    {#snippet row(item)}<AppRow {item} barrier={offers.any} />{/snippet}
  </AccessCard>
  <AccessCard title={t("label-groups")} items={groups} hideEmpty={searching}>
    {#snippet row({ id, name, indirect })}
      <Row title={name ?? id}>
        {#snippet marks()}
          {#if indirect}<Badge text={t("indirect")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("requests")} items={requests} gap={gaps.requests} hideEmpty={searching}>
    {#snippet row({ id, target, justification, status, created, cancellable })}
      {@const name = target ?? t("unknown")}
      <Row title={name} about={dotted(created && relative(created), justification)}>
        {#snippet actions()}
          {#if cancellable}<OfferButton
              barrier={offers.any}
              kind="quiet"
              label={t("withdraw.label", { name })}
              onclick={() => cancel(id, name)}
            >
              {t("withdraw")}
            </OfferButton>{/if}
          {#if status}<Badge tone={REQUEST_TONES[status] ?? "neutral"} text={word("request-status", status)} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("app-roles")} items={roles} hideEmpty={searching}>
    {#snippet row({ name, app, administrator })}
      <Row title={name} about={app}>
        {#snippet marks()}
          {#if administrator}<Badge text={t("administrator")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("app-accounts")} items={accounts} hideEmpty={searching}>
    {#snippet row({ name, app, active })}
      <Row title={name} about={app}>
        {#snippet marks()}
          {#if active === false}<Badge tone="warning" text={t("device-status-inactive")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <Connections {consents} accounts={external} barrier={offers.any} />
  {#if account.credentials && !searching}
    <Card title={t("screen-credentials")} lead={t("credentials-lead")}>
      {#snippet actions()}
        <Button onclick={() => app.open("credentials")}>{t("open-credentials")}</Button>
      {/snippet}
    </Card>
  {/if}
</Page>
