// One way to write a phone number, whichever way the domain holds it.
import { parsePhoneNumberFromString } from "libphonenumber-js/min";

/** "+44 7700 900123". What is masked, has no country code or holds words is left as it is. */
export function writtenPhone(stored: string): string {
  const parsed = /^\+[\d\s().-]+$/.test(stored) ? parsePhoneNumberFromString(stored) : undefined;
  return parsed?.isPossible() ? parsed.formatInternational() : stored;
}
