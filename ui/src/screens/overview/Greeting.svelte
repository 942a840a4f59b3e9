<!-- The person's name, and the one sentence that answers "can I sign in?". -->
<script lang="ts">
  import type { Account, Verdict } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { listed } from "../../lib/format.svelte";
  import { TONE_ICONS, type Tone } from "../../lib/tone";
  import { t } from "../../lib/words.svelte";

  const TONES: Record<Verdict, Tone> = {
    good: "good",
    suggestions: "good",
    attention: "warning",
    "action-needed": "critical",
    blocked: "critical",
    unknown: "neutral",
    "lock-lapsed": "warning",
    "partly-checked": "neutral",
  };

  let { account }: { account: Account } = $props();

  const name = $derived(account.displayName ?? account.userName ?? t("unknown"));
  const { standing, loading, problem, file } = $derived(app.view);
  const unconfirmed = $derived(
    file
      ? file.report !== null && file.report.session !== "live"
      : standing === "ended" || (standing !== "live" && problem !== null),
  );
  // What is still on its way is not called unchecked.
  const checking = $derived(loading && account.verdict === "partly-checked");
  const unchecked = $derived(loading ? [] : account.unchecked.map((topic) => t(`unchecked-${topic}`)));
  const tone = $derived(unconfirmed || checking ? "neutral" : TONES[account.verdict]);
  const Icon = $derived(TONE_ICONS[tone]);
  const verdict = $derived(t(`verdict-${account.verdict}`));

  /** Names are free-form: one word or many, in any script. */
  function initials(text: string): string {
    const letters = text
      .replace(/[(（].*|@.*/, "")
      .split(/[\s.]+/)
      .flatMap((part) => part.match(/\p{L}/u)?.[0] ?? []);
    return (letters.length > 1 ? `${letters[0]}${letters.at(-1)}` : letters.join("")).toUpperCase();
  }
</script>

<header>
  <span class="avatar" aria-hidden="true">{initials(name)}</span>
  <div>
    <h1 tabindex="-1"><bdi>{name}</bdi></h1>
    <p class="verdict" data-tone={tone} role="status">
      <Icon size={18} />
      {checking ? t("checking") : unconfirmed ? t("verdict-when-last-seen", { verdict }) : verdict}
    </p>
    {#if unchecked.length}<p class="muted small">{t("not-checked", { topics: listed(unchecked) })}</p>{/if}
  </div>
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 1rem;
    margin: 0.125rem 0 0.5rem;
  }
  div {
    min-width: 0;
  }
  .avatar {
    display: grid;
    flex: none;
    place-items: center;
    width: 3.25rem;
    height: 3.25rem;
    border: 1px solid transparent;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--size-large);
    font-weight: 600;
  }
  .verdict {
    display: flex;
    gap: 0.4rem;
    margin-top: 0.2rem;
    color: var(--tone);
    font-weight: 600;
  }
  .verdict :global(svg) {
    margin-top: 0.07rem;
  }
</style>
