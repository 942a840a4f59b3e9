// What became of a password change whose reply was lost. The next reading of the account tells.
import type { Account } from "../generated/contract";
import { app } from "./app.svelte";

let lost = $state.raw<{ identity: string; before: Account } | null>(null);

export function noteLostPasswordReply(): void {
  lost = app.view.account && { identity: app.identity, before: app.view.account };
}

export function forgetLostPasswordReply(): void {
  lost = null;
}

/** `null` if no reply was lost. */
export function passwordFate(): "unknown" | "changed" | "unchanged" | null {
  const { account, standing, problem } = app.view;
  if (!lost || !account || lost.identity !== app.identity) return null;
  const { setAt, checkedBy } = account.password;
  if (standing !== "live" || problem || !setAt || account.fetchedAt === lost.before.fetchedAt) return "unknown";
  if (setAt !== lost.before.password.setAt) return "changed";
  // A directory may take the new password without the domain's date moving.
  return checkedBy === "domain" ? "unchanged" : "unknown";
}
