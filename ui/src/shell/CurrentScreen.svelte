<script lang="ts">
  import Loading from "../components/Loading.svelte";
  import Page from "../components/Page.svelte";
  import { app } from "../lib/app.svelte";
  import { later } from "../lib/later.svelte";
  import { t } from "../lib/words.svelte";
  import Overview from "../screens/overview/Overview.svelte";

  const OF_ACCOUNT = {
    profile: "Profile",
    password: "Password",
    "two-step": "TwoStep",
    questions: "Questions",
    access: "Access",
  } as const;

  const screen = $derived(app.screen);
  const account = $derived(app.view.account);
  const rest = $derived(later());
</script>

{#if screen === "help"}
  {#if rest}<rest.Help />{/if}
{:else if screen === "settings"}
  {#if rest}<rest.Settings />{/if}
{:else if account}
  {@const Screen = screen === "overview" ? Overview : rest?.[OF_ACCOUNT[screen]]}
  <Screen {account} />
{:else}
  <Page title={t(`screen-${screen}`)}>
    {#if app.view.problem}<p class="muted">{t("not-read")}</p>{:else}<Loading />{/if}
  </Page>
{/if}
