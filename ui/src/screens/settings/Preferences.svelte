<script lang="ts">
  import Lock from "@lucide/svelte/icons/lock";
  import Badge from "../../components/Badge.svelte";
  import Card from "../../components/Card.svelte";
  import Row from "../../components/Row.svelte";
  import Switch from "../../components/Switch.svelte";
  import type { Preference } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { ownName } from "../../lib/format.svelte";
  import { attempt } from "../../lib/overlays.svelte";
  import { t } from "../../lib/words.svelte";
  import { isFixed, setting } from "../../lib/settings";

  const SWITCHES = [
    ["notifications", "preference-notifications"],
    ["tray", "preference-tray"],
    ["start_at_login", "preference-start-at-login"],
  ] as const;

  // The demo must leave nothing behind on the computer.
  const switches = $derived(SWITCHES.filter(([key]) => !(app.view.demo && key === "start_at_login")));

  function choose(preference: Preference): void {
    void attempt(call("set_preference", { preference }));
  }
</script>

{#snippet managed(key: string)}
  {#if isFixed(key)}<Badge icon={Lock} text={t("origin-policy")} />{/if}
{/snippet}

<Card title={t("preferences")}>
  <ul>
    <Row title={t("field-language")}>
      {#snippet marks()}{@render managed("language")}{/snippet}
      {#snippet actions()}
        <select
          aria-label={t("field-language")}
          disabled={isFixed("language")}
          value={setting("language")?.value ?? ""}
          onchange={(event) => choose({ key: "language", value: event.currentTarget.value || null })}
        >
          <option value="">{t("language-automatic")}</option>
          {#each app.view.setup.languages as language (language)}
            <option value={language} lang={language}>{ownName(language)}</option>
          {/each}
        </select>
      {/snippet}
    </Row>
    {#each switches as [key, message] (key)}
      {@const on = setting(key)?.value === "true"}
      <Row title={t(message)} about={t(`${message}.about`)}>
        {#snippet marks()}{@render managed(key)}{/snippet}
        {#snippet actions()}
          <Switch {on} label={t(message)} disabled={isFixed(key)} onclick={() => choose({ key, value: !on })} />
        {/snippet}
      </Row>
    {/each}
  </ul>
</Card>
