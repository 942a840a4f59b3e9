<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import House from "@lucide/svelte/icons/house";
  import KeyRound from "@lucide/svelte/icons/key-round";
  import LayoutGrid from "@lucide/svelte/icons/layout-grid";
  import LifeBuoy from "@lucide/svelte/icons/life-buoy";
  import LogIn from "@lucide/svelte/icons/log-in";
  import LogOut from "@lucide/svelte/icons/log-out";
  import MessageCircleQuestionMark from "@lucide/svelte/icons/message-circle-question-mark";
  import Settings from "@lucide/svelte/icons/settings";
  import ShieldCheck from "@lucide/svelte/icons/shield-check";
  import UserRound from "@lucide/svelte/icons/user-round";
  import type { Screen } from "../generated/contract";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { loadLater } from "../lib/later.svelte";
  import { openDialog } from "../lib/overlays.svelte";
  import { t } from "../lib/words.svelte";
  import { accountName } from "../lib/settings";
  import Brand from "./Brand.svelte";

  const OF_ACCOUNT: [Screen, LucideIcon][] = [
    ["overview", House],
    ["profile", UserRound],
    ["password", KeyRound],
    ["two-step", ShieldCheck],
    ["questions", MessageCircleQuestionMark],
    ["access", LayoutGrid],
  ];

  const setup = $derived(app.view.setup);

  async function signOut(): Promise<void> {
    openDialog((await loadLater()).ConfirmDialog, {
      title: t("sign-out.title", { user: app.view.account?.userName ?? accountName(setup.account) }),
      consequence: t("sign-out.consequence"),
      action: t("sign-out"),
      done: "",
      send: () => call("sign_out"),
    });
  }
</script>

{#snippet entry(Icon: LucideIcon, text: string, onclick: () => unknown, current = false)}
  <li>
    <button type="button" title={text} aria-current={current ? "page" : undefined} {onclick}>
      <Icon size={18} /><span>{text}</span>
    </button>
  </li>
{/snippet}

{#snippet link(screen: Screen, icon: LucideIcon)}
  {@render entry(icon, t(`screen-${screen}`), () => app.open(screen), app.screen === screen)}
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
      {#each OF_ACCOUNT as [screen, icon] (screen)}{@render link(screen, icon)}{/each}
    {:else}
      {@render entry(LogIn, t("sign-in"), () => app.open("overview"))}
    {/if}
    {@render link("help", LifeBuoy)}
  </ul>
  <ul class="foot">
    {@render link("settings", Settings)}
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
