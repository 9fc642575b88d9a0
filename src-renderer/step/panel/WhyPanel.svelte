<script lang="ts">
  import { ask } from '../../host/ask.ts';
  import { canEdit } from '../../host/bridge.ts';
  import { course } from '../../state/course.svelte.ts';
  import { lab } from '../../state/lab.svelte.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import Cited from '../../text/Cited.svelte';
  import Prose from '../../text/Prose.svelte';
  import NamedFigure from '../../drawings/registry/NamedFigure.svelte';
  import { stepLayers } from '../../scene/layers.svelte.ts';
  import { showsCoins } from '../../drawings/algorithms/narrate.ts';

  const scene = useScene();
  const cursor = useLevel();
  const isHidden = $derived(ui.hidesCoins && showsCoins(scene.frame));
  const explanation = new Query(
    () =>
      isHidden
        ? null
        : ask('explain', {
            tick: scene.frame.tick,
            cursor: cursor.place
              ? { vertex: cursor.place.vertex, level: cursor.place.level }
              : undefined,
          }),
    () => lab.version,
  );
</script>

<section aria-label="Why this works">
  <h2 class="clipped"><Cited text={explanation.value?.title ?? 'Why this works'} /></h2>
  <div class="picture"><NamedFigure name="phase" layers={stepLayers} isTitled={false} /></div>
  <div aria-live="polite">
    {#if isHidden}<p>This part of the proof is about the coins. Show them to read it.</p>{/if}
    <Prose blocks={explanation.value?.blocks ?? []} />
  </div>
  <div class="row small">
    <div class="grow">
      <button class="link" onclick={() => (ui.explains = false)}>‹ Back to the narration</button>
    </div>
    {#if explanation.value && canEdit}
      {@const id = explanation.value.lesson}
      <button class="link" onclick={async () => course.open(await ask('lesson', { id }))}>
        The whole lesson ›
      </button>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.3rem;
  }

  .picture {
    position: relative;
    flex: 1;
    min-height: 13rem;
  }
</style>
