/** A failure that is the input's fault, with a message written for the user. */
export class LabError extends Error {
  override name = 'LabError';
}

/** The user cancelled the work. */
export class Cancelled extends Error {
  override name = 'Cancelled';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
