<!--
  @component
  A text box that commits on Enter or on leaving, and then shows whatever the value really is. So a
  half-typed or refused entry changes nothing.
-->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    value: string;
    oncommit: (text: string) => unknown;
  }

  const { value, oncommit, onkeydown, ...attributes }: Props = $props();

  let input: HTMLInputElement;
  let committing: string | null = null;

  async function commit(): Promise<void> {
    const text = input.value;
    if (text === value || text === committing) return;
    committing = text;
    const field = input;
    await oncommit(text);
    committing = null;
    if (field.isConnected && field.value === text) field.value = value;
  }
</script>

<input
  bind:this={input}
  type="text"
  autocomplete="off"
  spellcheck="false"
  {value}
  data-settled={value}
  onchange={commit}
  onblur={commit}
  onfocus={() => input.select()}
  onkeydown={(event) => {
    if (event.key === 'Escape' && input.value !== value) {
      event.preventDefault();
      input.value = value;
    }
    if (event.key === 'Enter') void commit();
    onkeydown?.(event);
  }}
  {...attributes}
/>
