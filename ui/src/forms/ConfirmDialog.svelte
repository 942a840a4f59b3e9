<!-- Asks before something is destroyed. The title names it. -->
<script lang="ts">
  import type { Link } from "../generated/contract";
  import FormDialog from "./FormDialog.svelte";

  interface Props {
    title: string;
    consequence: string;
    action: string;
    done: string;
    consolePage?: Link;
    send: () => Promise<unknown>;
  }
  let { consequence, ...rest }: Props = $props();
</script>

<FormDialog {...rest} danger><p>{consequence}</p></FormDialog>
