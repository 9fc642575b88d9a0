<script lang="ts">
  import Field from './Field.svelte';
  import { parseNumber } from './parse-number.ts';

  interface Props {
    label: string;
    value: number;
    /** In rem. */
    width?: number;
    oncommit: (value: number) => unknown;
  }

  const { label, value, width = 4.5, oncommit }: Props = $props();

  function commit(text: string): unknown {
    const number = parseNumber(text);
    return number === null ? null : oncommit(number);
  }
</script>

<Field
  aria-label={label}
  inputmode="decimal"
  style="width: {width}rem"
  value={String(value)}
  oncommit={commit}
  onkeydown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
/>
