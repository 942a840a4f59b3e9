<!-- The policy's rules. With `met`, each is ticked as far as it can be judged here. -->
<script lang="ts">
  import Circle from "@lucide/svelte/icons/circle";
  import CircleCheck from "@lucide/svelte/icons/circle-check";
  import CircleDashed from "@lucide/svelte/icons/circle-dashed";
  import CircleX from "@lucide/svelte/icons/circle-x";
  import Dot from "@lucide/svelte/icons/dot";
  import type { PasswordRule } from "../../generated/contract";
  import { listed } from "../../lib/format.svelte";
  import { t } from "../../lib/words.svelte";

  const MARKS = {
    met: { icon: CircleCheck, tone: "good" },
    unmet: { icon: CircleX, tone: "critical" },
    later: { icon: CircleDashed, tone: "neutral" },
  };

  /** `met` is empty while nothing has been typed. */
  let { rules, met }: { rules: PasswordRule[]; met?: (boolean | null)[] } = $props();

  function verdict(index: number): keyof typeof MARKS | null {
    const isMet = met?.[index];
    return isMet === undefined ? null : isMet === null ? "later" : isMet ? "met" : "unmet";
  }
</script>

<ul aria-label={t("password-rules")}>
  {#each rules as { kind, count, items }, index (kind)}
    {@const mark = verdict(index)}
    {@const Icon = mark ? MARKS[mark].icon : met ? Circle : Dot}
    <li data-tone={mark ? MARKS[mark].tone : "neutral"} data-mark={mark} title={mark && t(`mark-${mark}`)}>
      <Icon size={16} />
      <span>
        {t(`rule-${kind}`, { count, items: listed(items) })}
        {#if mark}<span class="unseen">{t(`mark-${mark}`)}</span>{/if}
      </span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(12rem, 100%), 1fr));
    gap: 0.3rem 1rem;
  }
  li {
    position: relative;
    display: flex;
    gap: 0.4rem;
  }
  li > :global(svg) {
    margin-top: 0.11em;
    color: var(--tone);
  }
</style>
