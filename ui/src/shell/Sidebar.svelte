<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import Info from "@lucide/svelte/icons/info";
  import LogIn from "@lucide/svelte/icons/log-in";
  import LogOut from "@lucide/svelte/icons/log-out";
  import type { Screen } from "../generated/contract";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { openDialog } from "../lib/overlays.svelte";
  import { t } from "../lib/words.svelte";
  import { accountName } from "../lib/settings";
  import { SCREENS, screensAt, type Place } from "../screens/screens";
  import Brand from "./Brand.svelte";
  import { confirmDialog, showAbout } from "./parts";

  const setup = $derived(app.view.setup);

  /** A screen's code loads while the user is still on the way to choosing it. */
  function preload(screen?: Screen): void {
    if (screen) void SCREENS[screen].code.load();
  }

  async function signOut(): Promise<void> {
    openDialog(await confirmDialog.load(), {
      title: t("sign-out.title", { user: app.view.account?.userName ?? accountName(setup.account) }),
      consequence: t("sign-out.consequence"),
      action: t("sign-out"),
      done: "",
      send: () => call("sign_out"),
    });
  }
</script>

{#snippet entry(Icon: LucideIcon, text: string, onclick: () => unknown, screen?: Screen)}
  <li>
    <button
      type="button"
      title={text}
      aria-current={screen === app.screen ? "page" : undefined}
      {onclick}
      onpointerenter={() => preload(screen)}
      onfocus={() => preload(screen)}
    >
      <Icon size={18} /><span>{text}</span>
    </button>
  </li>
{/snippet}

{#snippet links(place: Place)}
  {#each screensAt(place, app.view) as screen (screen)}
    {@render entry(SCREENS[screen].icon, t(`screen-${screen}`), () => app.open(screen), screen)}
  {/each}
{/snippet}

<nav aria-label={t("navigation")} class:guided={app.view.walkthrough}>
  <div class="brand">
    <Brand size={28} />
    <span>
      <strong>{setup.branding.companyName ?? "Selfdesk"}</strong>
      {#if setup.accounts.length > 1}<bdi class="muted small">{accountName(setup.account)}</bdi>{/if}
    </span>
  </div>
  <ul>
    {#if app.showsAccount}
      {@render links("account")}
    {:else}
      {@render entry(LogIn, t("sign-in"), () => app.open("overview"))}
    {/if}
    {@render links("general")}
  </ul>
  <ul class="foot">
    {@render links("foot")}
    {@render entry(Info, t("about"), showAbout)}
    {#if app.showsAccount && !app.view.file}{@render entry(LogOut, t("sign-out"), signOut)}{/if}
  </ul>
</nav>

<style>
  nav {
    display: flex;
    grid-area: side;
    flex-direction: column;
    width: 13.75rem;
    padding: 0.625rem;
    border-inline-end: 1px solid var(--line);
    background: var(--sidebar);
    overflow: hidden auto;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.25rem 0.3rem 0.875rem;
    line-height: 1.2;
  }
  .brand span {
    display: grid;
    min-width: 0;
  }
  strong {
    font-size: var(--size-large);
  }
  ul {
    display: grid;
    gap: 2px;
  }
  .foot {
    margin-top: auto;
    padding-top: 0.5rem;
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    width: 100%;
    min-height: 2.125rem;
    padding: 0.25rem 0.6rem;
    border-radius: 8px;
    line-height: 1.2;
    outline-offset: -1px;
  }
  button :global(svg) {
    color: var(--muted);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current] {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--line);
    font-weight: 600;
  }
  button[aria-current] :global(svg) {
    color: var(--accent);
  }
  @media (max-height: 36rem) {
    button {
      min-height: 1.875rem;
    }
  }
  /* Where room is short, only the icons stay. Each button keeps its name as a title. */
  @media (max-width: 64rem) {
    .guided {
      width: auto;
    }
    .guided span {
      display: none;
    }
  }
  @media (max-width: 42rem) {
    nav {
      width: auto;
    }
    nav span,
    nav .brand span {
      display: none;
    }
  }
</style>
