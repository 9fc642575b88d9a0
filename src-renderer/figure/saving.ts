import { createContext } from 'svelte';

/** How a figure's file reaches the user. The shell knows, and the kit need not. */
export const [useSaving, provideSaving] =
  createContext<(name: string, blob: Blob) => Promise<void>>();
