<script lang="ts">
  import type { LiveValue } from '../../../shared/requests/writing-requests.ts';
  import ValueOptions from './ValueOptions.svelte';

  const { values, onpick }: { values: LiveValue[]; onpick: (value: LiveValue) => void } = $props();

  function pick({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const picked = values.find(({ expression }) => expression === currentTarget.value);
    currentTarget.value = '';
    if (picked) onpick(picked);
  }
</script>

<select aria-label="Insert a value" disabled={values.length === 0} onchange={pick}>
  <option value="">Insert a value…</option>
  <ValueOptions {values} />
</select>

<style>
  select {
    flex: none;
    width: 10.5em;
  }
</style>
