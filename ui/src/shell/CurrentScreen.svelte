<script lang="ts">
  import Loading from "../components/Loading.svelte";
  import Page from "../components/Page.svelte";
  import { app } from "../lib/app.svelte";
  import { t } from "../lib/words.svelte";
  import Access from "../screens/access/Access.svelte";
  import Help from "../screens/help/Help.svelte";
  import Overview from "../screens/overview/Overview.svelte";
  import Password from "../screens/password/Password.svelte";
  import Profile from "../screens/profile/Profile.svelte";
  import Questions from "../screens/questions/Questions.svelte";
  import Settings from "../screens/settings/Settings.svelte";
  import TwoStep from "../screens/two-step/TwoStep.svelte";

  const OF_ACCOUNT = {
    overview: Overview,
    profile: Profile,
    password: Password,
    "two-step": TwoStep,
    questions: Questions,
    access: Access,
  };

  const screen = $derived(app.screen);
  const account = $derived(app.view.account);
</script>

{#if screen === "help"}
  <Help />
{:else if screen === "settings"}
  <Settings />
{:else if account}
  {@const Screen = OF_ACCOUNT[screen]}
  <Screen {account} />
{:else}
  <Page title={t(`screen-${screen}`)}>
    {#if app.view.problem}<p class="muted">{t("not-read")}</p>{:else}<Loading />{/if}
  </Page>
{/if}
