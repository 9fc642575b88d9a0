import type { BandCurves } from '../../../shared/frames/level.ts';

/** From a little before the streak, or from its shortest part. */
export function streakDomain({ parts, streak, reach }: BandCurves): [number, number] {
  const shortest = parts.reduce((least, { x }) => Math.min(least, x), streak);
  return [Math.max(0, Math.min(shortest, streak - 0.8)), reach];
}

/** After a reset the curves are scaled by c, and in a mixture they are means. */
export function curveName({ parts }: BandCurves, curve: string): string {
  if (parts.length > 1) return `mean $c·${curve}$`;
  return parts[0].c < 1 ? `$c·${curve}$` : `$${curve}$`;
}
