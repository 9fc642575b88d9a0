<!--
@component
Asks for a figure's data, and draws it with its controls under its title. Key it by the figure.
-->
<script lang="ts" generics="Data, Given">
  import Figure from '../../figure/Figure.svelte';
  import { Query } from '../../host/query.svelte.ts';
  import type { Definition } from './definition.ts';

  interface Props {
    figure: Definition<Data, Given>;
    view: Given;
    /** The Enlarge key takes the one whose id is "main". */
    id?: string;
    /** False where the view around it has a heading of its own. */
    isTitled?: boolean;
  }

  const { figure, view, id, isTitled = true }: Props = $props();

  const query = new Query(() => figure.query?.(view) ?? null);
  const isReady = $derived(!figure.query || query.value !== null);
  // A figure with no query reads no data.
  const data = $derived(query.value as Data);
  const title = $derived(figure.titleFor?.(view) ?? figure.title);
  const drawing = $derived(isReady ? figure.draw(view, data) : null);
</script>

<div class="defined" data-part="figure">
  {#if isTitled}<h3 class="clipped">{title}</h3>{/if}
  <div class="room" class:drawn={!figure.isText}>
    {#if !drawing}
      <progress aria-label="Computing"></progress>
    {:else if figure.isText}
      <drawing.Part {...drawing.props} />
    {:else}
      <Figure {title} {id} leastWidth={figure.leastWidth}>
        {#snippet children(width, height)}<drawing.Part
            {...drawing.props}
            {width}
            {height}
          />{/snippet}
        {#snippet controls()}
          {#each figure.controls?.(view, data) ?? [] as control, index (index)}<control.Part
              {...control.props}
            />{/each}
        {/snippet}
      </Figure>
    {/if}
  </div>
</div>

<style>
  .defined {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    height: 100%;
  }

  h3 {
    flex: none;
    font-size: inherit;
  }

  .room {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .drawn > :global(figure:not(.enlarged)) {
    position: absolute;
  }
</style>
