<script lang="ts">
  import { type Command, type CommandId, COMMANDS } from '../../shared/requests/commands.ts';
  import { keyLabel } from '../commands/keys.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { GLOSSARY, LOG_CONCAVE } from '../text/glossary.ts';
  import Tex from '../text/Tex.svelte';
  import Typeset from '../text/Typeset.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import { isOffered } from '../commands/commands.ts';

  const commands: Command[] = (Object.keys(COMMANDS) as CommandId[])
    .filter(isOffered)
    .map((id) => COMMANDS[id])
    .filter(({ keys }) => keys.length > 0);
</script>

<Dialog title="Keys and symbols" width={70} onclose={ui.closeDialog}>
  <div class="columns small">
    <dl>
      {#each commands as { label, keys } (label)}
        <dt>
          {#each keys as key (key)}<kbd>{keyLabel(key)}</kbd>{/each}
        </dt>
        <dd>{label}</dd>
      {/each}
    </dl>
    <dl>
      {#each GLOSSARY as { tex, meaning } (tex)}
        <dt><Tex {tex} /></dt>
        <dd>{meaning}</dd>
      {/each}
      <dt>log-concave</dt>
      <dd>{LOG_CONCAVE.title}. <Typeset text={LOG_CONCAVE.text} /></dd>
    </dl>
  </div>
  <p class="small muted">
    Stepping back moves the position, and Undo takes back an edit. Neither draws new coins. Lemmas
    and equations are numbered as in Blanc and Charikar, “Multiway Online Correlated Selection”
    (arXiv 2106.05579, version 1).
  </p>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2.5rem;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    gap: 0.25rem 0.8rem;
    margin: 0;
  }

  dt {
    display: flex;
    align-items: start;
    justify-content: end;
    gap: 0.25rem;
  }

  dd {
    margin: 0;
  }
</style>
