<!--
  @component
  The top left of the user's table. Each role has a shape of its own as well as a colour.
-->
<script lang="ts">
  import type { CellRole, Excerpt } from '../../shared/sessions/import.ts';
  import { shortened } from '../../shared/run/words.ts';
  import Table from '../figure/Table.svelte';

  const { excerpt }: { excerpt: Excerpt } = $props();

  const ROLES: [CellRole, string][] = [
    ['offline', 'offline'],
    ['online', 'online'],
    ['weight', 'weight'],
    ['heading', 'heading'],
    ['unused', 'not used'],
  ];
  const NAMES = new Map(ROLES);

  const shown = $derived(
    new Set(excerpt.flat().flatMap(({ text, role }) => (text === '' ? [] : [role]))),
  );
</script>

<div class="excerpt small">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
  <div class="cells" tabindex="0" role="group" aria-label="The file’s first cells">
    <Table rows={excerpt}>
      {#snippet row(cells)}
        <tr>
          {#each cells as { text, role }, column (column)}
            <td>
              {#if text !== ''}
                <span class={role} data-role={role}>{shortened(text, 14)}</span>
                <span class="for-readers">({NAMES.get(role)})</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/snippet}
    </Table>
  </div>
  <p class="row" aria-hidden="true">
    {#each ROLES.filter(([role]) => shown.has(role)) as [role, name] (role)}
      <span class={role}>{name}</span>
    {/each}
  </p>
</div>

<style>
  .excerpt {
    display: grid;
    gap: 0.4rem;
  }

  .cells {
    position: relative;
    overflow-x: auto;
  }

  td {
    padding: 0.15rem 0.2rem;
    border: 1px solid var(--line);
    font-size: 0.88rem;
    text-align: left;
    white-space: nowrap;
  }

  span {
    padding: 0 0.4em;
  }

  .offline {
    border-radius: 0.75em;
    background: var(--vertex-0);
    color: var(--paper);
    font-weight: 620;
  }

  .online {
    border: 1px solid;
    color: var(--vertex-1);
    font-weight: 620;
  }

  .weight {
    color: var(--vertex-2);
    font-weight: 620;
  }

  .heading {
    font-style: italic;
  }

  .unused {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
