<!-- The company's logo when policy sets one, else Selfdesk's. -->
<script lang="ts">
  import icon from "../../../icons/icon.svg";
  import { app } from "../lib/app.svelte";

  let { size }: { size: number } = $props();
</script>

<img src={app.view.setup.branding.logo ?? icon} alt="" width={size} height={size} />

<style>
  img {
    flex: none;
    object-fit: contain;
  }
</style>
