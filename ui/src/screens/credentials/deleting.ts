import type { CredentialKind } from "../../generated/contract";
import { call } from "../../lib/backend";

export function deleteCredential(credential: CredentialKind, id: string): Promise<unknown> {
  return call("change", { change: { kind: "delete-credential", credential, id } });
}
