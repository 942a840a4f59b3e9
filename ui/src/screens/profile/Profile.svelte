<script lang="ts">
  import Pencil from "@lucide/svelte/icons/pencil";
  import BarrierNote from "../../components/BarrierNote.svelte";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import List from "../../components/List.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Page from "../../components/Page.svelte";
  import type { Account, Address, ProfileFact } from "../../generated/contract";
  import { countryName, languageName } from "../../lib/format.svelte";
  import { openDialog } from "../../lib/overlays.svelte";
  import { t, word } from "../../lib/words.svelte";
  import AllDetails from "./AllDetails.svelte";
  import ContactFact from "./ContactFact.svelte";
  import EditProfileDialog, { type EditableCard } from "./EditProfileDialog.svelte";

  let { account }: { account: Account } = $props();
  const { profile, offers } = $derived(account);

  function written({ lines, country }: Address): string {
    return [...lines, ...(country ? [countryName(country)] : [])].join("\n");
  }
</script>

{#snippet fact({ name, value }: ProfileFact)}<Fact label={word("field", name)} {value} />{/snippet}

{#snippet edit(card: EditableCard)}
  <OfferButton
    barrier={offers.editProfile}
    kind="quiet"
    icon={Pencil}
    label={t(`edit-${card}`)}
    name={card === "name" ? "edit-profile" : undefined}
    onclick={() => openDialog(EditProfileDialog, { card })}
  >
    {t("edit")}
  </OfferButton>
{/snippet}

<Page title={t("screen-profile")}>
  <BarrierNote barrier={offers.editProfile} />
  <Card title={t("section-name")}>
    {#snippet actions()}{@render edit("name")}{/snippet}
    <List facts items={profile.names} empty={t("nothing-on-record")} row={fact} />
  </Card>
  <Card title={t("section-email")} name="emails">
    {#snippet actions()}{@render edit("email")}{/snippet}
    <List facts items={profile.emails} empty={t("nothing-on-record")}>
      {#snippet row(contact, index)}<ContactFact {contact} email={{ index, barrier: offers.any }} />{/snippet}
    </List>
  </Card>
  <Card title={t("section-phone")}>
    {#snippet actions()}{@render edit("phone")}{/snippet}
    <List facts items={profile.phones} empty={t("nothing-on-record")}>
      {#snippet row(contact)}<ContactFact {contact} />{/snippet}
    </List>
  </Card>
  <Card title={t("section-address")}>
    {#snippet actions()}{@render edit("address")}{/snippet}
    <List facts items={profile.addresses} empty={t("nothing-on-record")}>
      {#snippet row(address)}<Fact
          label={word("contact", address.kind ?? "other")}
          value={written(address)}
        />{/snippet}
    </List>
  </Card>
  <Card title={t("section-work")}><List facts items={profile.work} empty={t("nothing-on-record")} row={fact} /></Card>
  <Card title={t("section-language")}>
    {#snippet actions()}{@render edit("language")}{/snippet}
    <dl>
      <Fact label={t("field-language")} value={profile.language && languageName(profile.language)} />
      {#if profile.locale}<Fact label={t("field-locale")} value={languageName(profile.locale)} />{/if}
      <Fact label={t("field-time-zone")} value={profile.timeZone?.replaceAll("_", " ")} />
    </dl>
  </Card>
  <AllDetails fetchedAt={account.fetchedAt} />
</Page>
