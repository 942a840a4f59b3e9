<script lang="ts">
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Page from "../../components/Page.svelte";
  import Row from "../../components/Row.svelte";
  import SearchBox from "../../components/SearchBox.svelte";
  import type { Account } from "../../generated/contract";
  import { dotted, relative } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { control } from "../../lib/pointer.svelte";
  import { matching } from "../../lib/search";
  import type { Tone } from "../../lib/tone";
  import { t, word } from "../../lib/words.svelte";
  import AppRow from "./AppRow.svelte";
  import RequestGroupDialog from "./RequestGroupDialog.svelte";

  const FIRST = 8;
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

  /** A search leaves only the cards with a match. */
  function shows(items: unknown[] | null): boolean {
    return query.trim() === "" || Boolean(items?.length);
  }
</script>

<Page title={t("screen-access")} lead={t("access-lead")}>
  {#snippet actions()}
    <OfferButton
      barrier={offers.any}
      kind="primary"
      onclick={() => openDialog(RequestGroupDialog, {})}
      {@attach control("request-group")}
    >
      {t("request-group")}
    </OfferButton>
  {/snippet}
  <SearchBox label={t("access-search")} bind:value={query} />
  <p class={query.trim() ? "muted small" : "unseen"} role="status">
    {query.trim() ? t("match-count", { count: total }) : ""}
  </p>
  {#if shows(apps)}
    <Card title={t("apps")}>
      <List items={apps} gap={gaps.apps} empty={t("none")} first={FIRST}>
        {#snippet row(item)}<AppRow {item} barrier={offers.any} />{/snippet}
      </List>
    </Card>
  {/if}
  {#if shows(groups)}
    <Card title={t("label-groups")}>
      <List items={groups} empty={t("none")} first={FIRST}>
        {#snippet row({ id, name, indirect })}
          <Row title={name ?? id}>
            {#snippet marks()}
              {#if indirect}<Badge text={t("indirect")} />{/if}
            {/snippet}
          </Row>
        {/snippet}
      </List>
    </Card>
  {/if}
  {#if shows(requests)}
    <Card title={t("requests")}>
      <List items={requests} gap={gaps.requests} empty={t("none")} first={FIRST}>
        {#snippet row({ target, justification, status, created })}
          <Row title={target ?? t("unknown")} about={dotted(created && relative(created), justification)}>
            {#snippet actions()}
              {#if status}<Badge tone={REQUEST_TONES[status] ?? "neutral"} text={word("request-status", status)} />{/if}
            {/snippet}
          </Row>
        {/snippet}
      </List>
    </Card>
  {/if}
  {#if shows(roles)}
    <Card title={t("app-roles")}>
      <List items={roles} empty={t("none")} first={FIRST}>
        {#snippet row({ name, app, administrator })}
          <Row title={name} about={app}>
            {#snippet marks()}
              {#if administrator}<Badge text={t("administrator")} />{/if}
            {/snippet}
          </Row>
        {/snippet}
      </List>
    </Card>
  {/if}
  {#if shows(accounts)}
    <Card title={t("app-accounts")}>
      <List items={accounts} empty={t("none")} first={FIRST}>
        {#snippet row({ name, app, active })}
          <Row title={name} about={app}>
            {#snippet marks()}
              {#if active === false}<Badge tone="warning" text={t("device-status-inactive")} />{/if}
            {/snippet}
          </Row>
        {/snippet}
      </List>
    </Card>
  {/if}
</Page>
