<!-- A dialog that sends something. What was typed stays until the domain has confirmed it. -->
<script lang="ts">
  import ExternalLink from "@lucide/svelte/icons/external-link";
  import { untrack, type Snippet } from "svelte";
  import Button from "../components/Button.svelte";
  import FailureNote from "../components/FailureNote.svelte";
  import type { ErrorCode, Link } from "../generated/contract";
  import { closeDialog, openLink, tell } from "../lib/overlays.svelte";
  import { setFormTask, Task } from "../lib/task.svelte";
  import { t } from "../lib/words.svelte";
  import Dialog from "./Dialog.svelte";
  import SignInAgain from "./SignInAgain.svelte";

  const NEEDS_SIGN_IN: ErrorCode[] = ["fresh-sign-in-needed", "session-ended", "token-refused"];
  const TENANT_REFUSED: ErrorCode[] = ["refused", "not-permitted"];

  interface Props {
    title: string;
    /** The label of the button that sends. Without it there is no such button. */
    action?: string;
    send?: () => Promise<unknown>;
    /** Said on success, when the dialog closes. Without it the dialog stays open. */
    done?: string;
    task?: Task;
    danger?: boolean;
    wide?: boolean;
    /** The page of the domain's own console to offer after a refusal. */
    consolePage?: Link;
    children: Snippet;
    pinned?: Snippet;
  }
  let {
    title,
    action,
    send,
    done,
    task = new Task(),
    danger,
    wide,
    consolePage,
    children,
    pinned: own,
  }: Props = $props();

  setFormTask(untrack(() => task));

  async function submit(): Promise<void> {
    const message = done;
    if (action && send && (await task.run(send)) && message !== undefined) {
      closeDialog();
      if (message) tell(message);
    }
  }
</script>

<Dialog {title} {wide} busy={task.busy} onsubmit={submit}>
  {@render children()}
  {#snippet pinned()}
    {@render own?.()}
    {#if task.unplaced && NEEDS_SIGN_IN.includes(task.unplaced.code)}
      <SignInAgain failure={task.unplaced} />
    {:else if task.unplaced}
      <FailureNote failure={task.unplaced} />
    {/if}
  {/snippet}
  {#snippet buttons()}
    {#if consolePage && task.failure && TENANT_REFUSED.includes(task.failure.code)}
      <Button kind="quiet" icon={ExternalLink} onclick={() => openLink(consolePage)}>{t("try-in-console")}</Button>
    {/if}
    <Button disabled={task.busy} onclick={closeDialog}>{t("cancel")}</Button>
    {#if action}<Button submits kind={danger ? "danger" : "primary"} busy={task.busy}>{action}</Button>{/if}
  {/snippet}
</Dialog>
