// The lock in words, for the greeting and the lock's card.
import type { Lock } from "../../generated/contract";
import { relative } from "../../lib/format.svelte";
import { t } from "../../lib/words.svelte";

export function lockSentence({ liftsAt, liftDue }: Lock): string {
  if (!liftsAt) return t("locked-out");
  return t(liftDue ? "locked-out.lapsed" : "locked-out.for-now", { when: relative(liftsAt) });
}

export function lockReason({ reason, reasonCode }: Lock): string | null {
  return reason && t(`lock-reason-${reason}`, { code: reasonCode ?? "" });
}
