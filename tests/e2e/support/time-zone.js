// Days are counted by the calendar, so a test of them fixes the local hour.

/** A time zone in which it is now this hour. The sign in these names is the reverse of the offset's. */
export function zoneWhereItIs(hour) {
  const ahead = ((hour - new Date().getUTCHours() + 36) % 24) - 12;
  return `Etc/GMT${ahead > 0 ? "-" : "+"}${Math.abs(ahead)}`;
}
