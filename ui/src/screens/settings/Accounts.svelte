<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import Trash from "@lucide/svelte/icons/trash";
  import Badge from "../../components/Badge.svelte";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import Row from "../../components/Row.svelte";
  import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt, openDialog } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import { accountName, isFixed, setting } from "../../lib/settings";
  import ConnectionDialog from "./ConnectionDialog.svelte";

  const setup = $derived(app.view.setup);
  const firstPersona = $derived(setup.personas[0]);

  function remove(name: string): void {
    openDialog(ConfirmDialog, {
      title: t("remove-account.title", { name: accountName(name) }),
      consequence: t("remove-account.consequence"),
      action: t("remove"),
      done: t("remove-account.done"),
      send: () => call("remove_account", { name }),
    });
  }
</script>

<Card title={t("accounts")} lead={t("accounts.lead")}>
  {#snippet actions()}
    {#if firstPersona}
      <Button kind="quiet" onclick={() => attempt(call("try_demo", { persona: firstPersona }))}>{t("demo-try")}</Button>
    {/if}
    {#if setup.allowOtherAccounts}
      <Button icon={Plus} onclick={() => openDialog(ConnectionDialog, { adding: true })}>{t("add-account")}</Button>
    {/if}
  {/snippet}
  <ul>
    {#each setup.accounts as name (name)}
      {@const open = name === setup.account}
      <Row title={accountName(name)} about={open ? setting("domain")?.value : null}>
        {#snippet marks()}
          {#if open && setup.accounts.length > 1}<Badge tone="good" text={t("account-open")} />{/if}
        {/snippet}
        {#snippet actions()}
          {#if !open}
            <Button kind="quiet" onclick={() => attempt(call("switch_account", { name }))}>
              {t("switch-account")}
            </Button>
          {:else if !isFixed("domain") || !isFixed("client_id")}
            <Button kind="quiet" onclick={() => openDialog(ConnectionDialog, { adding: false })}>{t("edit")}</Button>
          {/if}
          {#if !(open && (isFixed("domain") || !setting("domain")))}
            <Button
              kind="quiet"
              icon={Trash}
              label={t("remove-account", { name: accountName(name) })}
              onclick={() => remove(name)}
            />
          {/if}
        {/snippet}
      </Row>
    {/each}
  </ul>
</Card>
