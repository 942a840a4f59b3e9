<script lang="ts">
  import Badge from "../../components/Badge.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Page from "../../components/Page.svelte";
  import Row from "../../components/Row.svelte";
  import SearchBox from "../../components/SearchBox.svelte";
  import type { Account } from "../../generated/contract";
  import { dotted, relative } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { matching } from "../../lib/search";
  import type { Tone } from "../../lib/tone";
  import { t, word } from "../../lib/words.svelte";
  import AccessCard from "./AccessCard.svelte";
  import AppRow from "./AppRow.svelte";
  import RequestGroupDialog from "./RequestGroupDialog.svelte";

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

  const apps = $derived(found(access.apps, (app) => dotted(app.name, app.description)));
  const groups = $derived(found(access.groups, (group) => group.name ?? group.id));
  const roles = $derived(found(access.appRoles, (role) => dotted(role.name, role.app)));
  const accounts = $derived(found(access.accounts, (linked) => dotted(linked.name, linked.app)));
  const requests = $derived(found(access.requests, (request) => request.target ?? ""));
  const total = $derived(
    [apps, groups, roles, accounts, requests].reduce((sum, items) => sum + (items?.length ?? 0), 0),
  );
</script>

<Page title={t("screen-access")} lead={t("access-lead")}>
  {#snippet actions()}
    <OfferButton
      barrier={offers.any}
      kind="primary"
      onclick={() => openDialog(RequestGroupDialog, {})}
      name="request-group"
    >
      {t("request-group")}
    </OfferButton>
  {/snippet}
  <SearchBox label={t("access-search")} bind:value={query} />
  <p class={searching ? "muted small" : "unseen"} role="status">
    {searching ? t("match-count", { count: total }) : ""}
  </p>
  <AccessCard title={t("apps")} items={apps} gap={gaps.apps} {searching}>
    {#snippet row(item)}<AppRow {item} barrier={offers.any} />{/snippet}
  </AccessCard>
  <AccessCard title={t("label-groups")} items={groups} {searching}>
    {#snippet row({ id, name, indirect })}
      <Row title={name ?? id}>
        {#snippet marks()}
          {#if indirect}<Badge text={t("indirect")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("requests")} items={requests} gap={gaps.requests} {searching}>
    {#snippet row({ target, justification, status, created })}
      <Row title={target ?? t("unknown")} about={dotted(created && relative(created), justification)}>
        {#snippet actions()}
          {#if status}<Badge tone={REQUEST_TONES[status] ?? "neutral"} text={word("request-status", status)} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("app-roles")} items={roles} {searching}>
    {#snippet row({ name, app, administrator })}
      <Row title={name} about={app}>
        {#snippet marks()}
          {#if administrator}<Badge text={t("administrator")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
  <AccessCard title={t("app-accounts")} items={accounts} {searching}>
    {#snippet row({ name, app, active })}
      <Row title={name} about={app}>
        {#snippet marks()}
          {#if active === false}<Badge tone="warning" text={t("device-status-inactive")} />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </AccessCard>
</Page>
