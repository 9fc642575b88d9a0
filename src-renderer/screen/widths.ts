import { MediaQuery } from 'svelte/reactivity';

/** Too narrow for two columns. The style sheets use the same width. */
export const isNarrow = new MediaQuery('max-width: 860px');

/** Too narrow for the lanes and the graph side by side. */
export const isPhone = new MediaQuery('max-width: 560px');
