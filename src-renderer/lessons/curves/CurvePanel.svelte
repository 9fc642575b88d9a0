<!--
@component
The figures of Lemma 6.2, each with the sliders that it needs.
-->
<script lang="ts">
  import type { CurveFigure } from '../../../shared/lessons/lesson.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import Figure from '../../figure/Figure.svelte';
  import TitledPicture from '../../figure/TitledPicture.svelte';
  import { ask } from '../../state/ask.ts';
  import { Claims } from '../../state/level.svelte.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { placeOf, useScene } from '../../state/scene.ts';
  import ClaimSliders from '../../step/level/ClaimSliders.svelte';
  import Slider from '../../widgets/Slider.svelte';
  import DropFigure from './DropFigure.svelte';
  import LimitFigure from './LimitFigure.svelte';
  import SolutionsFigure from './SolutionsFigure.svelte';

  const { figure }: { figure: CurveFigure } = $props();

  const TITLES: Record<CurveFigure, string> = {
    solutions: 'Only one solution stays bounded',
    drop: 'Why a restart lowers the line',
    'reset-limit': 'The room against the drop',
  };
  const LONGEST_STREAK = 1.5;

  const scene = useScene();
  const claims = new Claims();
  const { gamma } = $derived(scene.frame.guarantee);
  const query = new Query(() =>
    ask('resetLimit', { ...placeOf(scene), gamma: claims.gamma, rate: claims.rate }),
  );
  const limit = $derived(query.value);
  let streak = $state(0.5);
</script>

<TitledPicture title={TITLES[figure]}>
  {#if limit}
    {@const step = limit.points[1].x}
    {@const index = Math.round(streak / step)}
    <Figure title={TITLES[figure]} id="main" leastWidth={430}>
      {#snippet children(width, height)}
        {#if figure === 'solutions'}
          <SolutionsFigure {limit} {width} {height} />
        {:else if figure === 'drop'}
          <DropFigure {limit} {index} {width} {height} />
        {:else}
          <LimitFigure {limit} {index} {width} {height} />
        {/if}
      {/snippet}
      {#snippet controls()}
        {#if figure === 'solutions'}
          <div class="row">
            <Slider
              label="Where a starts"
              value={claims.gamma ?? gamma}
              text={limit.gamma.toFixed(4)}
              min={0.4}
              max={0.7}
              step={0.001}
              onmove={(moved) =>
                (claims.gamma = Math.abs(moved - gamma) < 0.0006 ? undefined : moved)}
            />
          </div>
        {:else}
          <div class="row">
            <Slider
              label="Streak x"
              value={streak}
              text={num(streak)}
              max={LONGEST_STREAK}
              {step}
              onmove={(moved) => (streak = moved)}
            />
          </div>
          {#if figure === 'reset-limit'}<ClaimSliders {claims} rate={limit.rate} {gamma} />{/if}
        {/if}
      {/snippet}
    </Figure>
  {:else}
    <progress aria-label="Computing"></progress>
  {/if}
</TitledPicture>
