<!-- The user's profiles in this computer's OCI config, each with what is wrong with it. -->
<script lang="ts">
  import Laptop from "@lucide/svelte/icons/laptop";
  import Button from "../../components/Button.svelte";
  import Card from "../../components/Card.svelte";
  import FailureNote from "../../components/FailureNote.svelte";
  import Loading from "../../components/Loading.svelte";
  import Note from "../../components/Note.svelte";
  import OfferButton from "../../components/OfferButton.svelte";
  import Row from "../../components/Row.svelte";
  import type { Barrier, CredentialGroup, OciFault, ProfileCheck } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { openDialog, tell } from "../../lib/overlays.svelte";
  import { TONE_ICONS } from "../../lib/tone";
  import { t } from "../../lib/words.svelte";
  import type { Computer } from "./computer.svelte";
  import KeyDialog from "./KeyDialog.svelte";

  let { computer, keys, barrier }: { computer: Computer; keys: CredentialGroup; barrier: Barrier | null } = $props();
  const { check, failure } = $derived(computer);
  // The dialog asks which slot to free.
  const obstacle = $derived(barrier === "slots-full" ? null : barrier);

  function sentence({ code, subject }: OciFault): string {
    return t(`oci-fault-${code}`, { subject });
  }

  function openKeyDialog(rotating?: ProfileCheck): void {
    if (check) openDialog(KeyDialog, { check, keys, rotating });
  }

  async function checkAgain(): Promise<void> {
    await computer.read();
    if (computer.check) tell(t("check-computer.done"));
  }
</script>

<Card title={t("this-computer")} icon={Laptop}>
  {#snippet actions()}
    {#if check}
      <div class="cluster">
        {#if check.profiles.length || check.faults.length}<Button onclick={checkAgain}>
            {t("check-computer")}
          </Button>{/if}
        <OfferButton
          barrier={obstacle}
          kind={check.profiles.length ? "plain" : "primary"}
          onclick={() => openKeyDialog()}
        >
          {t(check.profiles.length ? "add-profile" : "set-up-computer")}
        </OfferButton>
      </div>
    {/if}
  {/snippet}
  {#if app.view.masked}
    <p class="muted">{t("hidden-while-masked")}</p>
  {:else if failure}
    <FailureNote tone="warning" {failure} />
  {:else if !check}
    <Loading />
  {:else}
    {#each check.faults as fault, index (index)}<Note tone="warning" title={sentence(fault)} />{/each}
    {#if check.profiles.length}
      <ul>
        {#each check.profiles as profile (profile.name)}
          {@const tone = profile.faults.length ? "warning" : "good"}
          <Row icon={TONE_ICONS[tone]} {tone} title={t("profile-named", { profile: profile.name })}>
            {#each profile.faults as fault, index (index)}
              <p class="small">{sentence(fault)}</p>
            {:else}
              <p class="muted small">{t("profile-is-right")}</p>
            {/each}
            {#if profile.unfinished}<p class="small">{t("key-unfinished")}</p>{/if}
            {#snippet actions()}
              <OfferButton
                barrier={obstacle}
                label={t("rotate-key.title", { profile: profile.name })}
                onclick={() => openKeyDialog(profile)}
              >
                {t("rotate-key")}
              </OfferButton>
            {/snippet}
          </Row>
        {/each}
      </ul>
      <p class="muted small">{t("label-config-file")}: <bdi dir="ltr">{check.configFile}</bdi></p>
    {:else}
      <p class="muted">{t("no-own-profile")} {obstacle ? "" : t("set-up-computer.lead")}</p>
    {/if}
  {/if}
</Card>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
