// Each tone has an icon of its own, so that no state is told by colour alone.
import type { LucideIcon } from "@lucide/svelte";
import CircleCheck from "@lucide/svelte/icons/circle-check";
import CircleQuestionMark from "@lucide/svelte/icons/circle-question-mark";
import Info from "@lucide/svelte/icons/info";
import OctagonAlert from "@lucide/svelte/icons/octagon-exclamation-point";
import TriangleAlert from "@lucide/svelte/icons/triangle-exclamation-point";

export type Tone = "good" | "info" | "warning" | "critical" | "neutral";

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  good: CircleCheck,
  info: Info,
  warning: TriangleAlert,
  critical: OctagonAlert,
  neutral: CircleQuestionMark,
};
