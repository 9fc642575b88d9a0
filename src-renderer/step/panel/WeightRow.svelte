<!--
@component
One vertex of the adversary's arrival: its name, its weight to drag or type, and its share.
-->
<script lang="ts">
  import type { Lane } from '../../../shared/frames/frame.ts';
  import type { WeightScale } from '../../../shared/studies/games.ts';
  import { num, percent } from '../../../shared/basics/numbers.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { mark } from '../../screen/pointer.svelte.ts';

  interface Props {
    lane: Lane;
    scale: WeightScale;
    text: string;
    /** Null if the text is no weight. */
    weight: number | null;
    share: number;
    isFirst: boolean;
    onchange: (text: string) => void;
  }

  const { lane, scale, text, weight, share, isFirst, onchange }: Props = $props();
  const { vertex, label, alpha } = $derived(lane);
</script>

<tr style:--hue={hueOf(vertex)} {...mark({ vertex })}>
  <th scope="row"><b class="clipped name-tag" data-tip={label}>{label}</b></th>
  <td class="slider">
    <input
      type="range"
      aria-label="Drag the weight of {label}"
      min="0"
      max={scale.max}
      step={scale.step}
      value={weight ?? 0}
      oninput={({ currentTarget }) =>
        onchange(currentTarget.valueAsNumber > 0 ? currentTarget.value : '')}
      {@attach (input) => void (isFirst && input.focus())}
    />
  </td>
  <td>
    <input
      type="text"
      inputmode="decimal"
      autocomplete="off"
      placeholder="none"
      aria-label="Weight to {label}"
      aria-invalid={weight === null}
      value={text}
      oninput={({ currentTarget }) => onchange(currentTarget.value)}
    />
  </td>
  <td>
    <div class="share" style:--share="{100 * share}%">{weight ? percent(share) : ''}</div>
  </td>
  <td class="muted">{num(alpha, 3)}</td>
</tr>

<style>
  th,
  td {
    padding: 0.1rem 0.25rem;
    text-align: right;
  }

  b {
    display: block;
    width: fit-content;
    max-width: 7rem;
    margin-left: auto;
  }

  .slider {
    width: 100%;
  }

  [type='range'] {
    display: block;
    width: 100%;
    margin: 0;
    accent-color: var(--hue);
  }

  td input[type='text'] {
    width: 3.6rem;
    padding: 0.05rem 0.3rem;
  }

  td input[aria-invalid='true'] {
    border: 1px dashed var(--bad);
  }

  .share {
    width: 3.4rem;
    height: 1.5rem;
    background:
      linear-gradient(var(--hue) 0 0) left bottom / var(--share) 4px no-repeat,
      linear-gradient(var(--line) 0 0) left bottom / 100% 4px no-repeat;
  }
</style>
