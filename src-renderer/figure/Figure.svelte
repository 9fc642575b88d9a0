<!--
  @component
  Fills its box with an SVG drawn to that size, in units that grow with the type around it. It has the
  tools to enlarge the drawing, save it, or read it as text.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ui } from '../screen/ui.svelte.ts';
  import { useCaption } from './caption.ts';
  import FigureTools from './FigureTools.svelte';

  interface Props {
    title: string;
    /** Names it for enlarging. Needed only if the title changes while it is shown. */
    id?: string;
    /** The height, in its own units, that it is drawn at when it fills the screen. */
    enlargedHeight?: number;
    /** In a narrower box it is drawn at this width, and scaled down. */
    leastWidth?: number;
    hasTools?: boolean;
    children: Snippet<[width: number, height: number]>;
    /** Sliders that drive the drawing. They stay with it when it is enlarged, and are never exported. */
    controls?: Snippet;
  }

  const {
    title,
    id = title,
    enlargedHeight = 300,
    leastWidth = 1,
    hasTools = true,
    children,
    controls,
  }: Props = $props();

  const BASE_EM = 14;
  const caption = useCaption();

  let box = $state<HTMLElement>();
  let boxWidth = $state(0);
  let boxHeight = $state(0);
  let tenEm = $state(10 * BASE_EM);
  const hasRoom = $derived(boxWidth > 0 && boxHeight > 0);
  const isEnlarged = $derived(ui.enlarged === id);
  const scale = $derived(
    isEnlarged
      ? Math.min(boxHeight / enlargedHeight, boxWidth / 440)
      : Math.min(tenEm / 10 / BASE_EM, boxWidth / leastWidth),
  );
</script>

<figure class:enlarged={isEnlarged}>
  {#if isEnlarged}<figcaption class="clipped">{title}</figcaption>{/if}
  <div
    class="box"
    style:--box-width="{boxWidth}px"
    style:--box-height="{boxHeight}px"
    bind:this={box}
    bind:clientWidth={boxWidth}
    bind:clientHeight={boxHeight}
  >
    <span class="ruler" bind:clientWidth={tenEm}></span>
    {#if hasRoom}
      {@const [width, height] = [boxWidth / scale, boxHeight / scale]}
      <svg class="figure" viewBox="0 0 {width} {height}" role="group" aria-label={title}>
        {@render children(width, height)}
      </svg>
    {/if}
  </div>
  <div class="controls">{@render controls?.()}</div>
  {#if isEnlarged && caption}<div class="sentence" data-part="sentence">
      {@render caption()}
    </div>{/if}
  {#if box && hasRoom && hasTools}<FigureTools {box} {title} {id} />{/if}
</figure>

<style>
  figure {
    position: relative;
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
  }

  .enlarged {
    --tools-top: 0.6rem;
    --tools-right: 0.6rem;

    position: fixed;
    inset: 0;
    z-index: 15;
    padding: 2vh 3vw 3vh;
    background: var(--paper);
  }

  figcaption {
    margin-bottom: 1.5vh;
    font-size: min(4.5vh, 5vw);
    font-weight: 620;
  }

  .box {
    position: relative;
    flex: 1;
    /* A change to the drawing then lays out nothing around it. */
    contain: size layout style;
  }

  .controls {
    min-height: var(--controls-height, 0);
  }

  .controls > :global(*) {
    margin-top: 0.35rem;
  }

  .enlarged .controls {
    font-size: min(3vh, 3.8vw);
  }

  .enlarged .controls :global(.small) {
    font-size: inherit;
  }

  .sentence {
    max-height: 34vh;
    margin-top: 1.5vh;
    overflow: hidden auto;
    font-size: min(3vh, 4vw);
  }

  /* Not 100%: Chromium would then set all its text again whenever anything around it is laid out. */
  svg {
    width: var(--box-width);
    height: var(--box-height);
    overflow: visible;
  }

  /* No script measures the box on paper. */
  @media print {
    svg {
      position: absolute;
      width: 100%;
      height: 100%;
    }
  }

  .ruler {
    position: absolute;
    width: 10em;
  }
</style>
