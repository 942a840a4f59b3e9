<!-- Choose a method, give a number if it needs one, then confirm it. Closing leaves nothing half made. -->
<script lang="ts" module>
  /** The tidying up after the last dialog, which a new enrolment must not run into. */
  let tidying: Promise<void> = Promise.resolve();
</script>

<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import BellRing from "@lucide/svelte/icons/bell-ring";
  import FingerprintPattern from "@lucide/svelte/icons/fingerprint-pattern";
  import LifeBuoy from "@lucide/svelte/icons/life-buoy";
  import Mail from "@lucide/svelte/icons/mail";
  import MessageSquareText from "@lucide/svelte/icons/message-square-text";
  import PhoneCall from "@lucide/svelte/icons/phone-call";
  import Smartphone from "@lucide/svelte/icons/smartphone";
  import Loading from "../../components/Loading.svelte";
  import Tile from "../../components/Tile.svelte";
  import FormDialog from "../../forms/FormDialog.svelte";
  import TextField from "../../forms/TextField.svelte";
  import type { EnrolmentView, Method } from "../../generated/contract";
  import { app } from "../../lib/app.svelte";
  import { call } from "../../lib/backend";
  import { attempt, openLink } from "../../lib/overlays.svelte";
  import { Task } from "../../lib/task.svelte";
  import { t } from "../../lib/words.svelte";
  import ConfirmMethod from "./ConfirmMethod.svelte";

  const ICONS: Record<Method, LucideIcon> = {
    totp: Smartphone,
    push: BellRing,
    sms: MessageSquareText,
    "phone-call": PhoneCall,
    email: Mail,
  };

  /** `recoveryPhone` goes straight to adding a phone for password recovery. */
  let { recoveryPhone = false }: { recoveryPhone?: boolean } = $props();

  const task = new Task();
  const offers = $derived(app.view.account?.offers);
  let forRecovery = $derived(recoveryPhone);
  /** The chosen method, while its number is being asked for. */
  let byPhone = $derived<"sms" | "phone-call" | null>(recoveryPhone ? "sms" : null);
  let begun = $state.raw<EnrolmentView | null>(null);
  let countryCode = $state("");
  let phoneNumber = $state("");

  async function begin(method: Method): Promise<void> {
    await tidying;
    await call("begin_enrolment", { new: { method, countryCode, phoneNumber, forRecovery } });
    begun = await call("enrolment");
  }

  async function unmask(): Promise<void> {
    await call("set_masked", { masked: false });
    begun = await call("enrolment");
  }

  function choose(method: Method): void {
    if (method === "sms" || method === "phone-call") [byPhone, task.failure] = [method, null];
    else void task.run(() => begin(method));
  }

  function chooseRecoveryPhone(): void {
    forRecovery = true;
    choose("sms");
  }

  // After a confirmed enrolment there is nothing left to cancel, and this does nothing.
  $effect(() => () => void (tidying = attempt(call("cancel_enrolment"))));
</script>

{#if begun}
  <ConfirmMethod enrolment={begun} {forRecovery} {unmask} />
{:else if byPhone}
  {@const method = byPhone}
  <FormDialog
    {task}
    title={t(forRecovery ? "recovery-phone" : `method-${method}`)}
    action={t("send-code")}
    send={() => begin(method)}
    consolePage={{ to: "console-security" }}
  >
    <p>{t(forRecovery ? "recovery-phone.enter" : `method-${method}.enter`)}</p>
    <div class="number">
      <TextField
        name="countryCode"
        label={t("country-code")}
        type="tel"
        dir="ltr"
        placeholder="+44"
        bind:value={countryCode}
      />
      <TextField
        name="phoneNumber"
        label={t("phone-number")}
        type={app.view.masked ? "password" : "tel"}
        dir="ltr"
        bind:value={phoneNumber}
      />
    </div>
  </FormDialog>
{:else}
  <FormDialog {task} title={t("add-method.title")} consolePage={{ to: "console-security" }}>
    <ul>
      {#each offers?.methods ?? [] as method (method)}
        <li>
          <Tile
            icon={ICONS[method]}
            title={t(`method-${method}`)}
            about={t(`method-${method}.about`)}
            onclick={() => choose(method)}
          />
        </li>
      {/each}
      {#if offers?.passkeys}
        <li>
          <Tile
            icon={FingerprintPattern}
            title={t("method-passkey")}
            about={t("method-passkey.about")}
            onclick={() => openLink({ to: "console-security" })}
          />
        </li>
      {/if}
      {#if offers?.addRecoveryPhone === null}
        <li>
          <Tile
            icon={LifeBuoy}
            title={t("recovery-phone")}
            about={t("recovery-phone.about")}
            onclick={chooseRecoveryPhone}
          />
        </li>
      {/if}
    </ul>
    {#snippet pinned()}
      {#if task.busy}<Loading />{/if}
    {/snippet}
  </FormDialog>
{/if}

<style>
  ul {
    display: grid;
    gap: 0.4rem;
  }
  .number {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 0.75rem;
  }
</style>
