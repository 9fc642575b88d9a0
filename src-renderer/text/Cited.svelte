<!--
  @component
  Plain text in which "(16)" or "Lemma 6.4" shows its statement when it is pointed at or focused.
-->
<script lang="ts">
  import { pointer } from '../screen/pointer.svelte.ts';
  import { splitAtCitations, STATEMENTS } from './citations.ts';

  interface Props {
    text: string;
    /** Nothing inside a button can take the focus. */
    isInButton?: boolean;
  }

  const { text, isInButton = false }: Props = $props();
</script>

{#each splitAtCitations(text) as stretch, index (index)}
  {#if stretch.cites && STATEMENTS.has(stretch.cites)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <cite
      tabindex={isInButton ? undefined : 0}
      aria-describedby="tooltip"
      data-cites={stretch.cites}
      onfocus={pointer.followFocus}
      onblur={pointer.clear}
    >
      {stretch.text}
    </cite>
  {:else}
    {stretch.text}
  {/if}
{/each}

<style>
  cite {
    border-radius: 3px;
    font-style: normal;
    text-decoration: underline dashed var(--rule) 1px;
    text-underline-offset: 0.22em;
    white-space: nowrap;
    cursor: help;
  }

  @media print {
    cite {
      text-decoration: none;
    }
  }
</style>
