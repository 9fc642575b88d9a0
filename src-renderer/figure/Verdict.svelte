<!--
@component
A tick or a cross, inside a figure.
-->
<script lang="ts">
  import { check, cross } from './glyphs.ts';

  const { holds, x, y }: { holds: boolean; x: number; y: number } = $props();
</script>

<path
  class="curve {holds ? 'good' : 'bad'}"
  role="img"
  aria-label={holds ? 'holds' : 'fails'}
  d={(holds ? check : cross)(x, y, 4.5)}
/>
