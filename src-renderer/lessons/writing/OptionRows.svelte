<!--
@component
A question's options: the author's own with their ticks, or live values with their labels.
-->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { LiveValue } from '../../../shared/requests/writing-requests.ts';
  import { blankOption, type QuestionForm } from './questions.ts';
  import ValueOptions from './ValueOptions.svelte';

  interface Props {
    options: QuestionForm['options'];
    isAuthored: boolean;
    values: LiveValue[];
  }

  let { options = $bindable(), isAuthored, values }: Props = $props();
</script>

{#each options as option, index (option)}
  {@const name = `Option ${index + 1}`}
  <div class="row">
    {#if !isAuthored}
      <select class="grow" aria-label="{name}’s value" bind:value={option.value}>
        <option value="">Choose a value…</option>
        <ValueOptions {values} />
      </select>
    {/if}
    <input
      class="grow"
      aria-label={name}
      autocomplete="off"
      placeholder={(!isAuthored && values.find((one) => one.expression === option.value)?.name) ||
        name}
      bind:value={option.label}
    />
    {#if isAuthored}
      <label>
        <input type="checkbox" aria-label="{name} is right" bind:checked={option.isRight} /> Right
      </label>
    {/if}
    <button
      type="button"
      class="quiet"
      aria-label="Remove option {index + 1}"
      disabled={options.length <= 2}
      onclick={() => options.splice(index, 1)}
    >
      <X size="1em" />
    </button>
  </div>
{/each}
<div>
  <button type="button" class="link" onclick={() => options.push(blankOption())}>
    Add an option
  </button>
</div>

<style>
  .grow {
    flex: 1 1 0;
  }
</style>
