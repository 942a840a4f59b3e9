// Everything that a returning user's first frame does without.
export { default as DemoBar } from "./demo/DemoBar.svelte";
export { default as ConfirmDialog } from "./forms/ConfirmDialog.svelte";
export { default as Access } from "./screens/access/Access.svelte";
export { default as Help } from "./screens/help/Help.svelte";
export { default as WalkthroughPanel } from "./screens/help/WalkthroughPanel.svelte";
export { follow } from "./screens/overview/remedies";
export { default as Password } from "./screens/password/Password.svelte";
export { default as Profile } from "./screens/profile/Profile.svelte";
export { default as Questions } from "./screens/questions/Questions.svelte";
export { default as Settings } from "./screens/settings/Settings.svelte";
export { default as TwoStep } from "./screens/two-step/TwoStep.svelte";
export { default as Welcome } from "./screens/welcome/Welcome.svelte";
