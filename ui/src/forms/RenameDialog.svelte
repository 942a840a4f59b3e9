<script lang="ts">
  import { untrack } from "svelte";
  import type { Link } from "../generated/contract";
  import { app } from "../lib/app.svelte";
  import { t } from "../lib/words.svelte";
  import FormDialog from "./FormDialog.svelte";
  import TextField from "./TextField.svelte";

  interface Props {
    name: string;
    done: string;
    consolePage: Link;
    send: (name: string) => Promise<unknown>;
  }
  let { name, done, consolePage, send }: Props = $props();
  let typed = $state(app.view.masked ? "" : untrack(() => name));
</script>

<FormDialog title={t("rename.title", { name })} action={t("save")} {done} send={() => send(typed)} {consolePage}>
  <TextField name="name" label={t("name")} bind:value={typed} />
</FormDialog>
