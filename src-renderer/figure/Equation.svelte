<!--
@component
One line of words and numbers in a figure, each term in its mark's colour. It shrinks to fit.
-->
<script lang="ts" module>
  import type { TermName } from '../../shared/terms/terms.ts';

  export type Piece = string | [term: TermName, text: string, vertex?: number];
</script>

<script lang="ts">
  import { textWidth } from './measure.ts';
  import { term } from './term.ts';

  const {
    pieces,
    x = 0,
    y,
    width,
  }: { pieces: Piece[]; x?: number; y: number; width: number } = $props();

  const words = $derived(
    pieces.map((piece) => (typeof piece === 'string' ? piece : piece[1])).join(' '),
  );
  // In halves, because each new size makes the browser set up the font again.
  const size = $derived(Math.min(13, Math.floor((24 * width) / textWidth(words)) / 2));
</script>

<text {x} {y} font-size={size}>
  {#each pieces as piece, index (index)}
    {#if typeof piece === 'string'}<tspan>{`${piece} `}</tspan>{:else}<tspan
        class="hue strong"
        {...term(piece[0], piece[2])}
      >
        {`${piece[1]} `}
      </tspan>{/if}
  {/each}
</text>
