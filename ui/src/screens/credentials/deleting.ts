// Deleting a credential, alone or as the last step of a replacement.
import ConfirmDialog from "../../forms/ConfirmDialog.svelte";
import type { Credential, CredentialKind } from "../../generated/contract";
import { call } from "../../lib/backend";
import { openDialog } from "../../lib/overlays.svelte";
import { t } from "../../lib/words.svelte";
import { nameOf } from "./naming";

/** At the domain's limit the old one is deleted before the new one is made. */
export interface Replacing {
  old: Credential;
  isDeleted: boolean;
}

export function deleteCredential(credential: CredentialKind, id: string): Promise<unknown> {
  return call("change", { change: { kind: "delete-credential", credential, id } });
}

export function askToDeleteOld(kind: CredentialKind, old: Credential, title: string): void {
  const name = nameOf(old);
  openDialog(ConfirmDialog, {
    title,
    consequence: t("replace.swap", { name }),
    action: t("replace.in-use"),
    done: t("replace.done", { name }),
    send: () => deleteCredential(kind, old.id),
  });
}

export function stateOf({ old, isDeleted }: Replacing): string {
  return t(isDeleted ? "replace.done" : "replace.how", { name: nameOf(old) });
}
