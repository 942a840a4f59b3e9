// Every screen, declared once: its icon, its place in the sidebar, and its code.
import type { LucideIcon } from "@lucide/svelte";
import Cloud from "@lucide/svelte/icons/cloud";
import House from "@lucide/svelte/icons/house";
import KeyRound from "@lucide/svelte/icons/key-round";
import LayoutGrid from "@lucide/svelte/icons/layout-grid";
import LifeBuoy from "@lucide/svelte/icons/life-buoy";
import MessageCircleQuestionMark from "@lucide/svelte/icons/message-circle-question-mark";
import Settings from "@lucide/svelte/icons/settings";
import ShieldCheck from "@lucide/svelte/icons/shield-check";
import UserRound from "@lucide/svelte/icons/user-round";
import type { Component } from "svelte";
import type { Account, Screen, View } from "../generated/contract";
import { OnDemand } from "../lib/on-demand.svelte";
import Overview from "./overview/Overview.svelte";

type OfAccount = Component<{ account: Account }>;

type Declaration = { icon: LucideIcon; isListed?: (view: View) => boolean } & (
  | { place: "account"; code: OnDemand<OfAccount> }
  // These need no account, so they open before a sign-in too.
  | { place: "general" | "foot"; code: OnDemand<Component> }
);

export type Place = Declaration["place"];

/** In the sidebar's order. The Overview is the first frame, so its code is there from the start. */
export const SCREENS: Record<Screen, Declaration> = {
  overview: { icon: House, place: "account", code: OnDemand.loaded(Overview) },
  profile: { icon: UserRound, place: "account", code: new OnDemand(() => import("./profile/Profile.svelte")) },
  password: { icon: KeyRound, place: "account", code: new OnDemand(() => import("./password/Password.svelte")) },
  "two-step": { icon: ShieldCheck, place: "account", code: new OnDemand(() => import("./two-step/TwoStep.svelte")) },
  questions: {
    icon: MessageCircleQuestionMark,
    place: "account",
    code: new OnDemand(() => import("./questions/Questions.svelte")),
  },
  access: { icon: LayoutGrid, place: "account", code: new OnDemand(() => import("./access/Access.svelte")) },
  credentials: {
    icon: Cloud,
    place: "account",
    isListed: (view) => view.listsCredentials || (view.screen === "credentials" && view.account !== null),
    code: new OnDemand(() => import("./credentials/Credentials.svelte")),
  },
  help: { icon: LifeBuoy, place: "general", code: new OnDemand(() => import("./help/Help.svelte")) },
  settings: { icon: Settings, place: "foot", code: new OnDemand(() => import("./settings/Settings.svelte")) },
};

const NAMES = Object.keys(SCREENS) as Screen[];

/** A screen that only some people have a use for is left out until the account is known. */
export function screensAt(place: Place, view: View): Screen[] {
  return NAMES.filter((screen) => SCREENS[screen].place === place && (SCREENS[screen].isListed?.(view) ?? true));
}

export function needsAccount(screen: Screen): boolean {
  return SCREENS[screen].place === "account";
}

/** The screen's code must have been loaded. */
export function componentOf(screen: Screen): Component<{ account: Account | null }> {
  // `CurrentScreen` passes an account to each screen that needs one.
  return SCREENS[screen].code.current as Component<{ account: Account | null }>;
}
