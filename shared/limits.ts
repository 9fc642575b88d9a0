export const LIMITS = {
  fileBytes: 50_000_000,
  edges: 1_000_000,
  verticesPerSide: 200_000,
  weight: 1e100,
  storedBands: 50_000_000,
} as const;

/** A session holds a whole run, so it can be far larger than the file that it came from. */
export function uploadLimit(name: string): number {
  return /\.ocslab$/i.test(name) ? 2_000_000_000 : LIMITS.fileBytes;
}
