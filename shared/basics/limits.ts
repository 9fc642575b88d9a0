export const LIMITS = {
  fileBytes: 50_000_000,
  edges: 1_000_000,
  verticesPerSide: 200_000,
  weight: 1e100,
  storedBands: 50_000_000,
} as const;

export const MARKING_LIMITS = {
  answerFileBytes: 1_000_000,
  zipBytes: 500_000_000,
  /** Of a file too large to hold answers only the start is unpacked, which counts as 1 MB. */
  unpackedBytes: 500_000_000,
  files: 20_000,
  zipDepth: 4,
} as const;

export const isZipName = (name: string): boolean => /\.zip$/i.test(name);

/** A session holds a whole run, so it can be far larger than the file that it came from. */
export function uploadLimit(name: string): number {
  if (isZipName(name)) return MARKING_LIMITS.zipBytes;
  return /\.ocslab$/i.test(name) ? 2_000_000_000 : LIMITS.fileBytes;
}
