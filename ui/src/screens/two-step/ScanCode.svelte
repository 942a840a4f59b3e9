<!-- The QR code, always dark on white since scanners expect that. While masked there is none. -->
<script lang="ts">
  import Button from "../../components/Button.svelte";
  import type { Qr } from "../../generated/contract";
  import { t } from "../../lib/words.svelte";

  const QUIET_ZONE = 4;
  const ROOM_PIXELS = 280;

  let { qr, unmask }: { qr: Qr | null; unmask: () => Promise<void> } = $props();
</script>

{#if qr}
  {@const side = qr.size + 2 * QUIET_ZONE}
  <!-- Whole pixels for each module keep the edges sharp. -->
  {@const pixels = side * Math.max(3, Math.floor(ROOM_PIXELS / side))}
  <svg
    role="img"
    aria-label={t("qr-code")}
    width={pixels}
    height={pixels}
    viewBox="{-QUIET_ZONE} {-QUIET_ZONE} {side} {side}"
    shape-rendering="crispEdges"
  >
    <path d={qr.path} />
  </svg>
{:else}
  <div class="stack">
    <p class="muted">{t("hidden-while-masked")}</p>
    <Button onclick={unmask}>{t("unmask")}</Button>
  </div>
{/if}

<style>
  svg {
    max-width: 100%;
    border-radius: 8px;
    outline: 1px solid var(--line);
    background: #fff;
    fill: #000;
    forced-color-adjust: none;
  }
  div {
    justify-content: center;
    width: 15rem;
    height: 15rem;
    padding: 1rem;
    border-radius: 8px;
    background: var(--sunken);
    text-align: center;
  }
</style>
