<!--
  @component
  An edge's two prices end to end, against a post at what the edge needs.
-->
<script lang="ts">
  import { term } from '../../terms/term.ts';

  interface Props {
    vertex: number;
    alpha: number;
    beta: number;
    needed: number;
    /** The amount that would fill the bar. */
    most: number;
  }

  const { vertex, alpha, beta, needed, most }: Props = $props();

  const cover = $derived(alpha + beta);
  const length = (amount: number): string => `${(100 * amount) / most}%`;
</script>

<div class="bar" aria-hidden="true">
  <i class="alpha" {...term('alpha', vertex)} style:width={length(alpha)}></i>
  <i {...term('beta')} style:left={length(alpha)} style:width={length(beta)}></i>
  <i
    class={cover < needed ? 'short' : 'spare'}
    {...term('slack')}
    style:left={length(Math.min(cover, needed))}
    style:width={length(Math.abs(cover - needed))}
  ></i>
  <i class="post" {...term('needed', vertex)} style:left={length(needed)}></i>
</div>

<style>
  .bar {
    position: relative;
    height: 0.7rem;
  }

  i {
    position: absolute;
    left: 0;
    height: 100%;
    background: currentColor;
  }

  .alpha {
    background: var(--earlier);
    box-shadow: inset 0 0 0 1px var(--rule);
  }

  .spare {
    top: calc(100% + 1px);
    height: 2.5px;
  }

  .short {
    top: 50%;
    height: 0;
    border-top: 2px dotted var(--bad);
  }

  .post {
    top: -3px;
    width: 2px;
    height: calc(100% + 7px);
    margin-left: -1px;
  }

  i:global([data-pointed]) {
    outline: 2px solid var(--gold);
  }
</style>
