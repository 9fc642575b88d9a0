<!--
@component
All that a page can name: the live values, the marks of the picture on screen, and the registry's figures.
-->
<script lang="ts">
  import { FIGURE_NAMES } from '../../../shared/lessons/figures.ts';
  import type { LiveValue } from '../../../shared/requests/writing-requests.ts';
  import { parseTerm, type TermName } from '../../../shared/terms/terms.ts';
  import { FIGURES } from '../../drawings/registry/figures.ts';
  import ValueOptions from './ValueOptions.svelte';

  const { values, onpick }: { values: LiveValue[]; onpick: (text: string) => void } = $props();

  let marks = $state.raw<TermName[]>([]);

  /** Only the drawing knows which terms it marks. */
  function readMarks(): void {
    const keys = [...document.querySelectorAll('.spotlight [data-term]')].map(
      (mark) => mark.getAttribute('data-term') ?? '',
    );
    marks = [...new Set(keys.flatMap((key) => parseTerm(key)?.name ?? []))].sort();
  }

  function pick({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const picked = currentTarget.value;
    currentTarget.value = '';
    onpick(values.some(({ expression }) => expression === picked) ? `{{${picked}}}` : picked);
  }
</script>

<select aria-label="Insert" onchange={pick} onfocus={readMarks} onpointerenter={readMarks}>
  <option value="">Insert…</option>
  <ValueOptions {values} />
  <optgroup label="Words that light a mark of this picture">
    {#each marks as name (name)}<option value="[{name}](term:{name})">{name}</option>{/each}
  </optgroup>
  <optgroup label="Another figure">
    {#each FIGURE_NAMES as name (name)}<option value={`\n@figure ${name}\n`}>
        {FIGURES[name].title}
      </option>{/each}
  </optgroup>
</select>

<style>
  select {
    flex: none;
    width: 7em;
  }
</style>
