<!--
@component
Says what the lit marks stand for, and holds the choice of layers.
-->
<script lang="ts">
  import { hasShares, hasTimelines, hasWinSequences } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import Key, { type KeyEntry } from '../../figure/Key.svelte';
  import type { Layers } from '../../scene/layers.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import LanePins from './LanePins.svelte';
  import LayersMenu from './LayersMenu.svelte';
  import { type Lighting, lights } from '../../drawings/lanes/light.ts';

  interface Props {
    frame: Frame;
    layers: Layers;
    lighting: Lighting;
    /** Whether the level's slider has the key's place. */
    isBrief: boolean;
  }

  const { frame, layers, lighting, isBrief }: Props = $props();

  const { settings } = $derived(frame);
  const isSession = useScene().id === undefined;

  const entries = $derived.by(() => {
    const [graph, y, alpha] = (['graph', 'y', 'alpha'] as const).map((one) => layers.shows(one));
    const isAll = lighting === 'everything';
    const gains = lights(lighting, 'gains') && layers.shows('gains');
    const offers = !isAll && lights(lighting, 'offers');
    const rounds = lights(lighting, 'entries') && layers.shows('sequence') && hasShares(settings);
    const isRace = hasTimelines(settings);
    const match = graph && lights(lighting, 'match');
    const candidates: [boolean, KeyEntry][] = [
      [
        (y || alpha) && (gains || offers),
        { sign: 'block', color: 'var(--earlier)', words: 'so far' },
      ],
      [gains && y, { sign: 'block', color: 'var(--primal)', words: 'added to P' }],
      [gains && alpha, { sign: 'block', color: 'var(--alpha)', words: 'added to α' }],
      [(y || alpha) && (gains || offers), { sign: 'upright', words: 'the new weight' }],
      [!isAll && graph && lights(lighting, 'shares'), { words: 'on an edge: weight | share' }],
      [
        !isAll && rounds && hasWinSequences(settings),
        { sign: 'bar', words: 'an entry: a chance, from 0 to 1' },
      ],
      [!isAll && rounds && isRace, { sign: 'tint', words: 'a share' }],
      [!isAll && rounds && isRace, { sign: 'dot', words: 'a point' }],
      [
        !isAll && rounds && isRace,
        { sign: 'line', color: 'var(--credit)', words: 'a wait that scored' },
      ],
      [
        !isAll && rounds && !hasWinSequences(settings) && !isRace,
        { sign: 'dot', words: 'a round' },
      ],
      [rounds, { sign: 'star', words: 'won' }],
      [match, { sign: 'line', words: 'held' }],
      [match, { sign: 'dashes', color: 'var(--muted)', words: 'disposed of' }],
      [frame.lanes.some(({ thinned }) => thinned), { words: 'the thinnest bands are left out' }],
    ];
    return candidates.flatMap(([isShown, entry]) => (isShown ? entry : []));
  });
</script>

<div class="row small muted" class:grow={!isBrief}>
  {#if !isBrief}<div class="grow key"><Key {entries} /></div>{/if}
  {#if isSession && frame.lanes.length < frame.counts.offline}<LanePins {frame} />{/if}
  <LayersMenu {layers} algorithm={settings.algorithm} />
</div>

<style>
  .row {
    gap: 0.9rem;
    white-space: nowrap;
  }

  .key {
    line-height: 1.05;
  }
</style>
