<script lang="ts">
  import FlaskConical from "@lucide/svelte/icons/flask-conical";
  import Inbox from "@lucide/svelte/icons/inbox";
  import X from "@lucide/svelte/icons/x";
  import Button from "../components/Button.svelte";
  import { app } from "../lib/app.svelte";
  import { call } from "../lib/backend";
  import { attempt, openDialog } from "../lib/overlays.svelte";
  import { t, word } from "../lib/words.svelte";
  import SampleInboxDialog from "./SampleInboxDialog.svelte";
</script>

<section aria-label={t("demo")}>
  <strong><FlaskConical size={16} />{t("demo")}</strong>
  <label>
    <span>{t("demo-persona")}</span>
    <select
      value={app.view.demo}
      onchange={(event) => attempt(call("try_demo", { persona: event.currentTarget.value }))}
    >
      {#each app.view.setup.personas as persona (persona)}
        <option value={persona}>{word("persona", persona)}</option>
      {/each}
    </select>
  </label>
  <div>
    <Button kind="quiet" icon={Inbox} onclick={() => openDialog(SampleInboxDialog, {})}>
      <span class="long">{t("sample-inbox")}</span>
    </Button>
    <Button kind="quiet" icon={X} onclick={() => attempt(call("leave_demo"))}>
      <span class="leave">{t("demo-leave")}</span>
    </Button>
  </div>
</section>

<style>
  section {
    --accent: var(--demo);
    --control-height: 1.75rem;
    display: flex;
    align-items: center;
    gap: 0.875rem;
    padding: 0.3rem 0.6rem;
    padding-inline-start: 1.125rem;
    border-bottom: 1px solid var(--line);
    background: var(--demo-soft);
    color: var(--demo);
    font-size: var(--size-small);
    white-space: nowrap;
  }
  strong,
  label,
  div {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }
  label {
    min-width: 0;
  }
  div {
    margin-inline-start: auto;
  }
  label select {
    width: auto;
    min-width: 0;
    min-height: var(--control-height);
    padding-block: 0.1rem;
    color: var(--text);
  }
  @media (max-width: 54rem) {
    .leave {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
  @media (max-width: 42rem) {
    .long,
    label span {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
</style>
