// A phone's authenticator app, made of software that we did not write.
import { join } from "node:path";
import { until } from "./until.js";

/** Reads the QR code from a screenshot, and gives the passcode of this moment. */
export async function scanAndAnswer(window) {
  const { computer } = window;
  const link = await until("a QR code on screen", async () => {
    const picture = await window.screenshot(join(computer.home, "screen.png"));
    return new URL(computer.output("zbarimg", ["--quiet", "--raw", "--nodbus", picture]).trim());
  });
  const secret = link.searchParams.get("secret");
  return { secret, passcode: computer.output("oathtool", ["--totp", "--base32", secret]).trim() };
}
