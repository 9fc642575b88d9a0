<!--
@component
One of the marks of the map and the timeline, for a key.
-->
<script lang="ts">
  import { cross, ring, star, wedge } from './glyphs.ts';
  import { box } from './paths.ts';

  const PATHS = {
    share: box(1, 1, 13, 13),
    win: star(7, 7.5, 6),
    disposal: cross(7, 7, 3.6),
    reset: wedge(7, 7, 4.5),
    optimal: ring(7, 7, 5.5),
    lost: ring(7, 7, 5.5),
  };

  const { of }: { of: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 14 14" aria-hidden="true"><path class="glyph-{of}" d={PATHS[of]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    color: var(--ink);
  }
</style>
