<!--
@component
One line of words and numbers in a figure, each term in its mark's colour. Where it does not fit,
its terms go without their numbers, which the marks' tips still give.
-->
<script lang="ts" module>
  import type { TermName } from '../../shared/terms/terms.ts';

  export type Piece = string | [term: TermName, text: string, vertex?: number];
</script>

<script lang="ts">
  import { textWidth } from './measure.ts';
  import { term } from '../terms/term.ts';

  const {
    pieces,
    x = 0,
    y,
    width,
  }: { pieces: Piece[]; x?: number; y: number; width: number } = $props();

  const widthOf = (line: Piece[]): number =>
    textWidth(line.map((piece) => (typeof piece === 'string' ? piece : piece[1])).join(' '));
  const bare = (piece: Piece): Piece =>
    typeof piece === 'string' ? piece : [piece[0], piece[1].replace(/ [−-]?\d\S*$/, ''), piece[2]];

  const shown = $derived(widthOf(pieces) <= width ? pieces : pieces.map(bare));
  // In halves, because each new size makes the browser set up the font again.
  const size = $derived(Math.min(13, Math.floor((24 * width) / widthOf(shown)) / 2));
</script>

<text {x} {y} font-size={size}>
  {#each shown as piece, index (index)}
    {#if typeof piece === 'string'}<tspan>{`${piece} `}</tspan>{:else}<tspan
        class="hue strong"
        {...term(piece[0], piece[2])}
      >
        {`${piece[1]} `}
      </tspan>{/if}
  {/each}
</text>
