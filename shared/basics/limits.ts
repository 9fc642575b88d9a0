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

/** For a lesson. Those on one formula hold in a note too. */
export const TEXT_LIMITS = {
  pages: 60,
  directives: 3000,
  /** Each change of instance or settings that is then used makes one. */
  runs: 200,
  /** Of emphasis, of lists and quotes, and of an instance's brackets. */
  nesting: 20,
  formulaLength: 10_000,
  formulaDepth: 60,
  /** Macros may add this many tokens for each character of their formula, and `macroTokens` in all. */
  macroGrowth: 10,
  macroTokens: 4000,
  definitions: 200,
} as const;

export const isZipName = (name: string): boolean => /\.zip$/i.test(name);

/** A session holds a whole run, so it can be far larger than the file that it came from. */
export function uploadLimit(name: string): number {
  if (isZipName(name)) return MARKING_LIMITS.zipBytes;
  return /\.ocslab$/i.test(name) ? 2_000_000_000 : LIMITS.fileBytes;
}
