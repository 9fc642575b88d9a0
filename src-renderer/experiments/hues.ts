import type { Algorithm } from '../../shared/settings.ts';

export const ALGORITHM_STYLES: Record<Algorithm, { color: string; dash?: string }> = {
  multiway: { color: 'var(--vertex-0)' },
  'two-way': { color: 'var(--vertex-2)', dash: '8 3' },
  independent: { color: 'var(--vertex-3)', dash: '3 3' },
  greedy: { color: 'var(--vertex-1)', dash: '10 3 2 3' },
};
