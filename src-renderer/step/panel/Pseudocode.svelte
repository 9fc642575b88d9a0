<script lang="ts">
  import type { Algorithm } from '../../../shared/run/algorithms.ts';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { type Phase, phasesOf } from '../../../shared/run/position.ts';
  import { type Rich, say } from '../../text/rich.ts';
  import RichText from '../../text/RichText.svelte';

  const { frame }: { frame: Frame } = $props();

  const FIND_LEVEL = say`Find the least $\beta_j \ge 0$ at which the shares $s_i$ that bring each offer down to $\beta_j$ add up to at most 1. The dummy takes the rest.`;
  const WITHOUT_RESETS = say`${FIND_LEVEL} For $w \le w_{ij}$, add $s_i$ to $x$.`;
  const LINES: Record<Phase, Rich> = {
    arrive: say`Learn the weights $w_{ij}$ of arrival $j$.`,
    'water-fill': say`${FIND_LEVEL} For $w \le w_{ij}$, add $s_i$ to $x$. For $w > w_{ij}$, with chance $\min(1, m s_i)$, set $c \gets c\,f(x)$ and $x \gets 0$.`,
    sample: say`Draw $m$ times from the shares.`,
    tournament: say`Turn each contender’s next entries into a desired chance, then a strength. The strongest wins.`,
    match: say`Match $j$ to the winner, who keeps its heaviest edge.`,
    account: say`Check that $\Delta P \ge \Delta D$, and that every new edge is covered.`,
  };

  const OWN_LINES: Partial<Record<Algorithm, Partial<Record<Phase, Rich>>>> = {
    'two-way': {
      tournament: say`Either send (toss a coin, and tag one of the pair) or receive (do the opposite of a tag).`,
    },
    independent: {
      sample: say`Draw the winner from the shares.`,
      'water-fill': WITHOUT_RESETS,
    },
    forest: {
      tournament: say`Inherit the lead along the kept arc, if there is one, or start at 0. Pick by the table of leads, and store the new lead.`,
    },
    balance: {
      'water-fill': WITHOUT_RESETS,
      tournament: say`Among the vertices with a share that have never won, pick $i$ with a chance in proportion to $s_i / f(x_i)$, where $x_i$ is the sum of its earlier shares.`,
      match: say`Match $j$ to the winner, if there is one.`,
    },
    tracked: {
      'water-fill': say`${FIND_LEVEL} For $w \le w_{ij}$, multiply $\mu$ by $(I + s_i (K - I))^m$. For $w > w_{ij}$, do the same with $T$ in place of $K$.`,
    },
    greedy: {
      match: say`Match $j$ to the neighbour with the largest gain, if any gains. Add half the gain to $\alpha_i$, and set $\beta_j$ to the other half.`,
    },
  };

  const { algorithm } = $derived(frame.settings);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ol class="small" aria-label="Pseudocode" tabindex="0">
  {#each phasesOf(algorithm) as phase (phase)}
    <li aria-current={frame.step && phase === frame.position.phase ? 'step' : undefined}>
      <RichText text={OWN_LINES[algorithm]?.[phase] ?? LINES[phase]} />
    </li>
  {/each}
</ol>

<style>
  ol {
    position: absolute;
    inset: 0;
    margin: 0;
    padding-left: 1.6rem;
    overflow-y: auto;
    color: var(--muted);
  }

  li {
    padding: 0.15rem 0.4rem;
    border-left: 3px solid transparent;
  }

  [aria-current] {
    border-color: var(--accent);
    background: var(--paper);
    color: var(--ink);
  }
</style>
