<!-- One kind of credential: its slots, its list, and making, renaming and deleting one. -->
<script lang="ts">
  import ExternalLink from "@lucide/svelte/icons/external-link";
  import Laptop from "@lucide/svelte/icons/laptop";
  import Badge from "../../components/Badge.svelte";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import List from "../../components/List.svelte";
  import Menu from "../../components/Menu.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Row from "../../components/Row.svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import RenameDialog from "../../forms/RenameDialog.svelte";
  import type { ComputerCheck, Credential, CredentialGroup, CredentialOffer } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { dotted, listed, relative } from "../../lib/format.svelte";
  import { openDialog, openLink } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import { profilesUsing } from "./computer.svelte";
  import DatabasePasswordDialog from "./DatabasePasswordDialog.svelte";
  import { askToDeleteOld, deleteCredential, type Replacing } from "./deleting";
  import { ageOf, nameOf } from "./naming";
  import SecretDialog from "./SecretDialog.svelte";

  interface Props {
    group: CredentialGroup;
    offer: CredentialOffer;
    check: ComputerCheck | null;
  }
  let { group, offer, check }: Props = $props();
  const { kind, items, slots, gap } = $derived(group);
  const consolePage = { to: "console-credentials" } as const;
  // A new secret could not be shown while details are hidden.
  const createBarrier = $derived(offer.create ?? (app.view.masked ? "masked" : null));

  const isFull = $derived(offer.create === "slots-full");
  const canReplace = $derived(kind !== "api-key" && (offer.create === null || isFull) && !app.view.masked);

  function create(purpose = "", replacing?: Replacing): void {
    if (kind === "database-password") openDialog(DatabasePasswordDialog, { purpose, replacing });
    else if (kind !== "api-key" && kind !== "oauth-client") openDialog(SecretDialog, { kind, purpose, replacing });
  }

  function replace(item: Credential): void {
    const purpose = item.name ?? "";
    if (!isFull) return create(purpose, { old: item, isDeleted: false });
    // The list is oldest first, so a later namesake may be the replacement that was made already.
    if (item.name && items?.findLast(({ name }) => name === item.name)?.id !== item.id)
      return askToDeleteOld(kind, item, t("replace.title", { name: purpose }));
    openDialog(ConfirmDialog, {
      title: t("replace.title", { name: nameOf(item) }),
      consequence: t("replace.must-go-first"),
      action: t("replace.delete-first"),
      consolePage,
      send: () => deleteCredential(kind, item.id).then(() => create(purpose, { old: item, isDeleted: true })),
    });
  }

  function rename(item: Credential): void {
    openDialog(RenameDialog, {
      name: nameOf(item),
      done: t("credential-renamed"),
      consolePage,
      send: (name) => call("change", { change: { kind: "rename-credential", credential: kind, id: item.id, name } }),
    });
  }

  function remove(item: Credential): void {
    const name = nameOf(item);
    const hasNamesake = items?.some((other) => other.id !== item.id && nameOf(other) === name) ?? false;
    const profiles = listed(profilesUsing(check, item));
    openDialog(ConfirmDialog, {
      title: t("delete-credential", { name }),
      consequence: dotted(
        hasNamesake && ageOf(item),
        t(profiles ? "delete-credential.in-use" : "delete-credential.consequence", { profiles }),
      ),
      action: t("delete"),
      done: t("delete-credential.done", { name }),
      consolePage,
      send: () => deleteCredential(kind, item.id),
    });
  }

  function choices(item: Credential): { text: string; choose: () => void }[] {
    const renaming = offer.rename === null ? [{ text: t("rename"), choose: () => rename(item) }] : [];
    const replacing = canReplace ? [{ text: t("replace"), choose: () => replace(item) }] : [];
    return [...renaming, ...replacing, { text: t("delete"), choose: () => remove(item) }];
  }
</script>

<Card title={t(`credentials-${kind}`)} lead={t(`credentials-${kind}.lead`)}>
  {#snippet actions()}
    <div class="cluster">
      {#if items}<span class="muted small">{t("slots-used", { used: items.length, slots })}</span>{/if}
      {#if gap && !app.view.file}
        <Button icon={ExternalLink} onclick={() => openLink(consolePage)}>{t("try-in-console")}</Button>
      {:else if kind !== "api-key" && kind !== "oauth-client"}
        <OfferButton barrier={createBarrier} onclick={() => create()}>{t(`new-${kind}`)}</OfferButton>
      {/if}
    </div>
  {/snippet}
  <List {items} gap={gap ?? undefined} empty={t("none")}>
    {#snippet row(item)}
      {@const expiry = item.expires && t("credential-expires", { when: relative(item.expires) })}
      <Row title={nameOf(item)} about={dotted(ageOf(item), expiry)}>
        {#snippet marks()}
          {#if profilesUsing(check, item).length}<Badge tone="info" icon={Laptop} text={t("this-computer")} />{/if}
          {#if item.old}<Badge tone="warning" text={t("due-for-replacing")} />{/if}
        {/snippet}
        {#if item.name && item.identifier}<code class="muted" dir="ltr">{item.identifier}</code>{/if}
        {#snippet actions()}
          {#if item.old && canReplace}
            <Button label={t("replace.label", { name: nameOf(item) })} onclick={() => replace(item)}>
              {t("replace")}
            </Button>
          {/if}
          {#if offer.delete === null}<Menu
              label={t("options-for", { name: nameOf(item) })}
              items={choices(item)}
            />{/if}
        {/snippet}
      </Row>
    {/snippet}
  </List>
  {#if isFull && kind !== "api-key"}<p class="muted small">{t("barrier-slots-full")}</p>{/if}
  {#if offer.create === "domain" && kind !== "oauth-client" && !app.view.file}<p class="muted small">
      {t("cannot-make-credential")}
    </p>{/if}
</Card>

<style>
  code {
    font-size: 0.75rem;
    overflow-wrap: anywhere;
  }
</style>
