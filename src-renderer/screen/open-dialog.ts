/** Kept here because every key asks, and a search of the whole page would slow each one. */
export const dialogElements = new Set<HTMLDialogElement>();

export function openDialog(): HTMLDialogElement | undefined {
  return [...dialogElements].find(({ open }) => open);
}
