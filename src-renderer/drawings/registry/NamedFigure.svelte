<!--
@component
A figure of the registry, drawn for the scene around it.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { FigureName } from '../../../shared/lessons/figures.ts';
  import type { Block } from '../../../shared/lessons/lesson.ts';
  import { Choices } from '../../scene/choices.svelte.ts';
  import type { Layers } from '../../scene/layers.svelte.ts';
  import { placeOf, useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { termsIn } from '../../text/terms-in.ts';
  import DefinedFigure from './DefinedFigure.svelte';
  import type { View } from './definition.ts';
  import { FIGURES } from './figures.ts';

  interface Props extends Pick<View, 'onopen'> {
    name: FigureName;
    layers?: Layers;
    /** The words that it stands beside. */
    words?: Block[];
    isTitled?: boolean;
  }

  const { name, layers, words, isTitled, onopen }: Props = $props();

  const scene = useScene();
  const named = $derived(termsIn(words ?? []));
  const choices = new Choices((term) => named.includes(term));
  const tick = $derived(scene.frame.tick);
  $effect.pre(() => {
    void [tick, words, scene.version];
    untrack(() => choices.closeDetails());
  });
  $effect.pre(() => {
    void name;
    choices.claims.clear();
  });

  // Getters, so that a figure is redrawn only for the parts that it reads.
  const view: View = {
    choices,
    get frame() {
      return scene.frame;
    },
    get settings() {
      return scene.frame.settings;
    },
    get place() {
      return placeOf(scene);
    },
    get hidesCoins() {
      return ui.hidesCoins;
    },
    get hasLevels() {
      return !layers || layers.shows('y') || layers.shows('alpha');
    },
    get onopen() {
      return onopen;
    },
  };
</script>

{#key name}<DefinedFigure figure={FIGURES[name]} {view} id="main" {isTitled} />{/key}
