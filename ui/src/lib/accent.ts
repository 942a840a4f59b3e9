// The company's accent colour, darkened or lightened until text in it can be read.

type Rgb = [number, number, number];

/** Relative luminances that give a contrast of 4.5 on every light surface, and on every dark one. */
const BRIGHTEST_ON_LIGHT = 0.14;
const DARKEST_ON_DARK = 0.32;

export function applyAccent(hex: string | null): void {
  const style = document.documentElement.style;
  const rgb = hex ? ([1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as Rgb) : null;
  style.setProperty("--brand-on-light", rgb && shifted(rgb, 0, (light) => light <= BRIGHTEST_ON_LIGHT));
  style.setProperty("--brand-on-dark", rgb && shifted(rgb, 255, (light) => light >= DARKEST_ON_DARK));
}

function shifted(colour: Rgb, towards: number, isReadable: (luminance: number) => boolean): string {
  if (isReadable(luminance(colour))) return `rgb(${colour.map(Math.round).join(" ")})`;
  return shifted(colour.map((channel) => channel + (towards - channel) * 0.05) as Rgb, towards, isReadable);
}

/** As WCAG 2 defines it. */
function luminance([red, green, blue]: Rgb): number {
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}
