// How a credential or a fault is named wherever it is listed or asked about.
import type { Credential, OciFault } from "../../generated/contract";
import { t } from "../../lib/words.svelte";

export function nameOf({ name, identifier, id }: Credential): string {
  return name ?? identifier ?? id;
}

export function ageOf({ ageDays }: Credential): string | null {
  return ageDays === null ? null : t("days-old", { days: ageDays });
}

export function sentenceOf({ code, subject }: OciFault): string {
  return t(`oci-fault-${code}`, { subject });
}
