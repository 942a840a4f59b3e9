<!-- Asks before something is destroyed. The title names it. -->
<script lang="ts">
  import type { Link } from "../generated/contract";
  import FormDialog from "./FormDialog.svelte";

  interface Props {
    title: string;
    consequence: string;
    action: string;
    /** Without it the dialog stays, for `send` to open the next one. */
    done?: string;
    consolePage?: Link;
    send: () => Promise<unknown>;
  }
  let { consequence, ...rest }: Props = $props();
</script>

<FormDialog {...rest} danger><p>{consequence}</p></FormDialog>
