<!-- The company's logo when policy sets one, else Selfdesk's. -->
<script lang="ts">
  import smallIcon from "../../../icons/64x64.png";
  import largeIcon from "../../../icons/icon.svg";
  import { app } from "../lib/app.svelte";

  let { size }: { size: number } = $props();
  // An SVG picture is a whole document to the webview, which the first frame would wait for.
  const icon = $derived(size <= 32 ? smallIcon : largeIcon);
</script>

<img src={app.view.setup.branding.logo ?? icon} alt="" width={size} height={size} />

<style>
  img {
    flex: none;
    object-fit: contain;
  }
</style>
