// The one file that talks to Rust.
import { invoke } from "@tauri-apps/api/core";
import type { Commands, ErrorCode, Failure } from "../generated/contract";

export function call<Name extends keyof Commands>(
  command: Name,
  ...input: Commands[Name]["input"]
): Promise<Commands[Name]["output"]> {
  return invoke("call", { request: { command, ...input[0] } });
}

/** Does what the menu item does. */
export function runShortcut(action: "open" | "close" | "quit"): Promise<void> {
  return invoke("shortcut", { action });
}

export function setZoom(value: number): Promise<void> {
  return invoke("plugin:webview|set_webview_zoom", { value });
}

export function failureOf(code: ErrorCode): Failure {
  return { code, detail: null, field: null, status: null, messageId: null, requestId: null };
}

/** Anything but one of Rust's coded errors is a fault of ours, and its text is not for the user. */
export function asFailure(thrown: unknown): Failure {
  const coded = typeof thrown === "object" && thrown !== null && "code" in thrown && "requestId" in thrown;
  return coded ? (thrown as Failure) : failureOf("unexpected");
}
