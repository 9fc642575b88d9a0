<!--
@component
The live values as a select's options, each with the number that it has now.
-->
<script lang="ts">
  import type { LiveValue } from '../../../shared/requests/writing-requests.ts';

  const { values }: { values: LiveValue[] } = $props();

  const groups = $derived([...new Set(values.map(({ group }) => group))]);
</script>

{#each groups as group (group)}
  <optgroup label={group}>
    {#each values.filter((value) => value.group === group) as { expression, name, written } (expression)}
      <option value={expression}>{name} ({written})</option>
    {/each}
  </optgroup>
{/each}
