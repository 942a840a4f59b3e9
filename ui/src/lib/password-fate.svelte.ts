// What became of a password change whose reply was lost. The next reading of the account tells.
import type { Account } from "../generated/contract";
import { app } from "./app.svelte";

let lost = $state.raw<{ identity: string; before: Account; settle: (isChanged: boolean) => void } | null>(null);

/** `settle` is called once, if a reading shows the outcome. */
export function awaitPasswordFate(settle: (isChanged: boolean) => void): void {
  lost = app.view.account && { identity: app.identity, before: app.view.account, settle };
}

export function forgetPasswordFate(): void {
  lost = null;
}

export function mayHaveNewPassword(): boolean {
  return lost?.identity === app.identity;
}

/** For a component that outlives the form. */
export function followPasswordFate(): void {
  $effect(() => {
    const { account, standing, problem } = app.view;
    if (!lost || !mayHaveNewPassword() || !account || standing !== "live" || problem) return;
    const { before, settle } = lost;
    const { setAt, checkedBy } = account.password;
    if (!setAt || account.fetchedAt === before.fetchedAt) return;
    const isChanged = setAt !== before.password.setAt;
    // A directory may take the new password without the domain's date moving.
    if (!isChanged && checkedBy !== "domain") return;
    lost = null;
    settle(isChanged);
  });
}
