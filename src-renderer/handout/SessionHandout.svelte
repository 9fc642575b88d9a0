<script lang="ts">
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import { range } from '../../shared/basics/arrays.ts';
  import type { Frame } from '../../shared/frames/frame.ts';
  import { total } from '../../shared/basics/numbers.ts';
  import { tickOf } from '../../shared/run/position.ts';
  import { describeCounts } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { storyOf } from '../drawings/algorithms/stories.ts';
  import Tex from '../text/Tex.svelte';
  import Typeset from '../text/Typeset.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import Pager from '../widgets/Pager.svelte';
  import Closing from './Closing.svelte';
  import HandoutBlock from './HandoutBlock.svelte';
  import NameLine from './NameLine.svelte';
  import Sheet from './Sheet.svelte';
  import WholeInstance from './WholeInstance.svelte';

  const MOST_BLOCKS = 100;

  const { counts, settings, guarantee } = $derived(lab.frame);
  const { name, parameters, standing } = $derived(TRAITS[settings.algorithm]);
  const { picking } = $derived(storyOf(settings));
  const shown = $derived(Math.min(MOST_BLOCKS, counts.online));
  let first = $state(0);
  let isWorksheet = $state(false);

  const tickAfter = (arrival: number): number =>
    arrival < 0 ? 0 : tickOf({ arrival, phase: 'account' }, settings.algorithm);

  /** The frame before the first printed arrival, and then one after each. */
  const frames = new Query(
    async () => {
      const ticks = range(shown + 1).map((offset) => tickAfter(first + offset - 1));
      const answers = await Promise.all(ticks.map((tick) => ask('frame', { tick })));
      return answers.filter((frame, index): frame is Frame => frame?.tick === ticks[index]);
    },
    () => lab.version,
  );
  const opening = $derived(frames.value?.at(0));
  const blocks = $derived(frames.value?.slice(1) ?? []);
  const closing = $derived(blocks.at(-1));
</script>

<Sheet back="step">
  {#snippet options()}
    <label class="grow">
      <input type="checkbox" bind:checked={isWorksheet} /> Blank the answers, to make a worksheet
    </label>
    <Pager
      name="arrivals"
      {first}
      {shown}
      total={counts.online}
      onmove={(moved) => (first = moved)}
    />
  {/snippet}

  <h2>{lab.session.title}{isWorksheet ? ': worksheet' : ''}</h2>
  {#if isWorksheet}<NameLine />{/if}
  <p class="small">
    {describeCounts(counts)}. {name}{#if parameters}, <Tex tex="m" /> = {settings.m},
      <Tex tex="p" /> = {settings.p}{/if}, seed {settings.seed}, <Tex tex="\Gamma" /> = {guarantee.gamma.toFixed(
      4,
    )}. <Caveat {guarantee} />
    {standing}
  </p>
  {#if frames.value && blocks.length < shown}
    <p class="bad">The run is incomplete: it was cut short, so later arrivals are missing here.</p>
  {/if}
  {#if opening}
    {#key opening}<WholeInstance frame={opening} marksOptimum={!isWorksheet} />{/key}
    <p class="small">
      {#if !picking}
        The neighbour that would gain the most wins.
      {:else}
        An offer is <Tex tex={'\\Gamma w_{ij} - \\alpha_i'} />. Each plot shows the offers against
        the share taken. The level <Tex tex="\beta_j" /> is where the shares add up to 1; if they never
        do, it is 0 and a dummy takes the rest.
        {picking.rule}
      {/if}
      The gain is what the winner’s new weight adds to the one it held, or 0. Each arrival adds
      <Tex tex="\Delta P" /> to <Tex tex="P" />, <Tex tex="\Delta\alpha + \beta_j" /> to <Tex
        tex="D"
      />, and its gain to the value. They start here at <Tex tex="P" /> = {total(
        opening.ledger.primal,
      )}, <Tex tex="D" /> = {total(opening.ledger.dual)} and value {total(opening.ledger.value)}.
      Numbers are rounded, so a last digit may differ.
    </p>
  {/if}
  {#each lab.session.notes.filter(({ arrival }) => arrival < 0) as { text, phase } (phase)}
    <p class="note"><Typeset {text} /></p>
  {/each}
  {#each blocks as frame (frame.tick)}
    <HandoutBlock
      {frame}
      {isWorksheet}
      notes={lab.session.notes.filter(({ arrival }) => arrival === frame.position.arrival)}
    />
  {/each}
  {#if closing}<Closing frame={closing} {isWorksheet} />{/if}
</Sheet>
