<!-- A label and an exact value with its Copy button, inside a <dl>. -->
<script lang="ts">
  import CopyButton from "../../components/CopyButton.svelte";
  import { t } from "../../lib/words.svelte";

  let { label, value, oncopied }: { label: string; value: string; oncopied?: () => void } = $props();
</script>

<div>
  <dt class="muted small">{label}</dt>
  <dd>
    <code dir="ltr">{value}</code><CopyButton
      compact
      text={value}
      {oncopied}
      label={t("copy-named", { name: label })}
    />
  </dd>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 6.5rem minmax(0, 1fr);
    align-items: center;
    gap: 0.75rem;
    padding: 0.3rem 0;
    border-top: 1px solid var(--line);
  }
  dd {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
  }
  code {
    word-break: break-all;
  }
</style>
