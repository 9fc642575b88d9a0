<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { grouped } from '../../shared/run/words.ts';
  import NumberField from './NumberField.svelte';

  interface Props {
    name: string;
    first: number;
    shown: number;
    total: number;
    onmove: (first: number) => void;
  }

  const { name, first, shown, total, onmove }: Props = $props();

  const moveTo = (wanted: number): void =>
    onmove(Math.max(0, Math.min(total - shown, Math.round(wanted))));
</script>

{#if shown < total}
  <div class="row small">
    <button
      class="quiet"
      aria-label="Earlier {name}"
      disabled={first === 0}
      onclick={() => moveTo(first - shown)}
    >
      <ChevronLeft size="1.2em" />
    </button>
    {name}
    <NumberField
      label="First of the {name} shown"
      value={first + 1}
      width={4}
      oncommit={(place) => moveTo(place - 1)}
    />
    to {grouped(first + shown)} of {grouped(total)}
    <button
      class="quiet"
      aria-label="Later {name}"
      disabled={first + shown >= total}
      onclick={() => moveTo(first + shown)}
    >
      <ChevronRight size="1.2em" />
    </button>
  </div>
{/if}
