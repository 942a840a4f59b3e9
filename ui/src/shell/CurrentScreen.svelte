<script lang="ts">
  import Loading from "../components/Loading.svelte";
  import Page from "../components/Page.svelte";
  import { app } from "../lib/app.svelte";
  import { t } from "../lib/words.svelte";
  import { componentOf, needsAccount } from "../screens/screens";

  const screen = $derived(app.screen);
  const account = $derived(app.view.account);
  const Screen = $derived(componentOf(screen));
</script>

{#if account || !needsAccount(screen)}
  <Screen {account} />
{:else}
  <Page title={t(`screen-${screen}`)}>
    {#if app.view.problem}<p class="muted">{t("not-read")}</p>{:else}<Loading />{/if}
  </Page>
{/if}
