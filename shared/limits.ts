export const LIMITS = {
  fileBytes: 50_000_000,
  edges: 1_000_000,
  verticesPerSide: 200_000,
  weight: 1e100,
  storedBands: 50_000_000,
} as const;
