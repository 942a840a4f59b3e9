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
  import type { Barrier, ProfileCheck } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt, openDialog, tell } from "../../lib/overlays.svelte";
  import { TONE_ICONS, type Tone } from "../../lib/tone";
  import { t } from "../../lib/words.svelte";
  import type { Computer } from "./computer.svelte";
  import KeyDialog from "./KeyDialog.svelte";
  import { sentenceOf } from "./naming";

  let { computer, barrier }: { computer: Computer; barrier: Barrier | null } = $props();
  const { check, failure } = $derived(computer);
  // The dialog asks which slot to free.
  const obstacle = $derived(barrier === "slots-full" ? null : barrier);

  function toneOf({ works, faults, notes, unfinished }: ProfileCheck): Tone {
    if (!works || faults.length || unfinished) return "warning";
    return notes.length ? "info" : "good";
  }

  function setUp(): void {
    if (check) openDialog(KeyDialog, { check });
  }

  async function rotate(profile: ProfileCheck): Promise<void> {
    const plan = await call("plan_rotation", { task: { profile: profile.name, region: null, free: null } });
    if (check) openDialog(KeyDialog, { check, rotating: { ...profile, plan } });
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
        <OfferButton barrier={obstacle} kind={check.profiles.length ? "plain" : "primary"} onclick={setUp}>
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
    {#each check.faults as fault, index (index)}<Note tone="warning" title={sentenceOf(fault)} />{/each}
    {#each check.notes as note, index (index)}<Note tone="info" title={sentenceOf(note)} />{/each}
    {#if check.profiles.length}
      <ul>
        {#each check.profiles as profile, place (place)}
          {@const tone = toneOf(profile)}
          <Row icon={TONE_ICONS[tone]} {tone} title={t("profile-named", { profile: profile.name })}>
            {#if profile.works}<p class="muted small">{t("profile-is-right")}</p>{/if}
            {#each [...profile.faults, ...profile.notes] as fault, index (index)}
              <p class="small">{sentenceOf(fault)}</p>
            {/each}
            {#snippet actions()}
              <OfferButton
                barrier={obstacle}
                label={t("rotate-key.title", { profile: profile.name })}
                onclick={() => attempt(rotate(profile))}
              >
                {t("rotate-key")}
              </OfferButton>
            {/snippet}
          </Row>
        {/each}
      </ul>
    {:else if !check.faults.length}
      <p class="muted">{t("no-own-profile")} {obstacle ? "" : t("set-up-computer.lead")}</p>
    {/if}
    {#each check.leftAlone as { name, kind }, index (index)}
      <p class="muted small">
        {t("profile-named", { profile: name })}: {t(`left-alone-${kind}`, { user: check.user })}
      </p>
    {/each}
    {#if check.profiles.length || check.faults.length || check.leftAlone.length}
      <p class="muted small">{t("label-config-file")}: <bdi dir="ltr">{check.configFile}</bdi></p>
    {/if}
  {/if}
</Card>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
