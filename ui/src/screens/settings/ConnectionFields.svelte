<script lang="ts">
  import TextField from "../../forms/TextField.svelte";
  import { t } from "../../lib/words.svelte";
  import { isFixed } from "../../lib/settings";

  let {
    adding = false,
    domain = $bindable(),
    clientId = $bindable(),
  }: { adding?: boolean; domain: string; clientId: string } = $props();
</script>

<TextField
  name="domain"
  label={t("domain-url")}
  placeholder="idcs-1234.identity.oraclecloud.com"
  dir="ltr"
  readonly={!adding && isFixed("domain")}
  bind:value={domain}
/>
<TextField
  name="clientId"
  label={t("client-id")}
  dir="ltr"
  readonly={!adding && isFixed("client_id")}
  bind:value={clientId}
/>
