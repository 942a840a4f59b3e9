// What the button of each finding does.
import type { Component } from "svelte";
import type { Offers, Remedy, Screen } from "../../generated/contract";
import { app } from "../../lib/app.svelte";
import { call } from "../../lib/backend";
import { attempt, openDialog } from "../../lib/overlays.svelte";
import ChangePasswordDialog from "../password/ChangePasswordDialog.svelte";
import EditProfileDialog from "../profile/EditProfileDialog.svelte";
import QuestionsDialog from "../questions/QuestionsDialog.svelte";
import AddMethodDialog from "../two-step/AddMethodDialog.svelte";
import BypassCodeDialog from "../two-step/BypassCodeDialog.svelte";

const REMEDIES: Record<Remedy, () => Promise<unknown>> = {
  unlock: () => call("begin_walkthrough", { id: "locked-out" }),
  "review-sign-ins": () => call("begin_walkthrough", { id: "unknown-sign-in" }),
  "ask-helpdesk": () => app.open("help"),
  "review-methods": () => app.open("two-step"),
  "review-credentials": () => app.open("credentials"),
  "verify-email": () => app.open("profile"),
  "change-password": () => openIfOffered("password", "changePassword", ChangePasswordDialog, {}),
  "add-method": () => openIfOffered("two-step", "addMethod", AddMethodDialog, {}),
  "set-questions": () => openIfOffered("questions", "setQuestions", QuestionsDialog, {}),
  "try-signing-in": () => call("sign_in", { again: true }),
  "add-recovery-phone": () => openIfOffered("two-step", "addRecoveryPhone", AddMethodDialog, { recoveryPhone: true }),
  "set-recovery-email": () => openIfOffered("profile", "editProfile", EditProfileDialog, { card: "email" as const }),
  "make-bypass-code": () => openIfOffered("two-step", "makeBypassCode", BypassCodeDialog, {}),
};

export default function follow(remedy: Remedy): Promise<void> {
  return attempt(REMEDIES[remedy]());
}

/** The screen loads the domain's settings first, and says why when the change is not offered. */
async function openIfOffered<Props extends object>(
  screen: Screen,
  offer: keyof Offers,
  dialog: Component<Props>,
  props: Props,
): Promise<void> {
  await app.open(screen);
  const { account } = await call("next_view", { after: 0 });
  if (app.screen === screen && account?.offers[offer] === null) openDialog(dialog, props);
}
