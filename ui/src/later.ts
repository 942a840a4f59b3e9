// What a returning user's first frame does without, beside the other screens.
export { default as DemoBar } from "./demo/DemoBar.svelte";
export { default as ConfirmDialog } from "./forms/ConfirmDialog.svelte";
export { default as AboutDialog } from "./screens/help/AboutDialog.svelte";
export { default as WalkthroughPanel } from "./screens/help/WalkthroughPanel.svelte";
export { default as History } from "./screens/overview/History.svelte";
export { follow } from "./screens/overview/remedies";
export { default as Welcome } from "./screens/welcome/Welcome.svelte";
