<script lang="ts">
  import Lock from "@lucide/svelte/icons/lock";
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import Fact from "../../components/Fact.svelte";
  import Note from "../../components/Note.svelte";
  import Page from "../../components/Page.svelte";
  import Button from "../../components/Button.svelte";
  import { app } from "../../lib/app.svelte";
  import { t } from "../../lib/words.svelte";
  import Accounts from "./Accounts.svelte";
  import Preferences from "./Preferences.svelte";

  const { setup, demo, masked } = $derived(app.view);
  let withDefaults = $state(false);
  const shown = $derived(
    setup.settings.filter(({ key, origin }) => withDefaults || origin !== "default" || key === "domain"),
  );
</script>

<Page title={t("screen-settings")}>
  {#if setup.warnings.length}
    <Note tone="warning" title={t("settings-warnings")}>
      <!-- A warning names a file, whose path can hold the user's name. -->
      {#each masked ? [t("hidden-while-masked")] : setup.warnings as warning, index (index)}
        <p class="small"><bdi>{warning}</bdi></p>
      {/each}
    </Note>
  {/if}
  <Preferences />
  {#if !demo}<Accounts />{/if}
  <Card title={t("configuration")} lead={t("configuration.lead")}>
    {#snippet actions()}
      <Button expanded={withDefaults} onclick={() => (withDefaults = !withDefaults)}>
        {t(withDefaults ? "configuration.fewer" : "configuration.all")}
      </Button>
    {/snippet}
    {#if shown.length}
      <dl>
        {#each shown as { key, value, origin } (key)}
          <Fact label={key}>
            <bdi class="value">{value}</bdi>
            <Badge icon={origin === "policy" ? Lock : undefined} text={t(`origin-${origin}`)} />
          </Fact>
        {/each}
      </dl>
    {/if}
  </Card>
</Page>

<style>
  .value {
    flex: 1 1 10rem;
  }
</style>
