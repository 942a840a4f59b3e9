// Looks settings up in the view.
import type { Setting } from "../generated/contract";
import { app } from "./app.svelte";
import { t } from "./words.svelte";

export const DEFAULT_ACCOUNT = "default";

export function accountName(name: string): string {
  return name === DEFAULT_ACCOUNT ? t("main-account") : name;
}

export function setting(key: string): Setting | undefined {
  return app.view.setup.settings.find((one) => one.key === key);
}

/** Whether something stronger than the user's own file sets it, so that a change here would do nothing. */
export function isFixed(key: string): boolean {
  const origin = setting(key)?.origin;
  return origin === "policy" || origin === "flag" || origin === "environment";
}
