const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** How many local dates lie between two moments. Negative when `to` is the earlier. */
export function calendarDays(from: number, to: number): number {
  const midnight = (moment: number): number => new Date(moment).setHours(0, 0, 0, 0);
  return Math.round((midnight(to) - midnight(from)) / DAY_MILLISECONDS);
}
