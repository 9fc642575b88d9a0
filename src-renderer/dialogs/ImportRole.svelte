<!--
  @component
  A cell of the user's table. Each role has a shape of its own as well as a colour.
-->
<script lang="ts" module>
  import type { CellRole } from '../../shared/sessions/import.ts';

  export const ROLE_NAMES: Record<CellRole, string> = {
    offline: 'offline',
    online: 'online',
    weight: 'weight',
    heading: 'heading',
    unused: 'not used',
  };
</script>

<script lang="ts">
  import { shortened } from '../../shared/run/words.ts';

  /** Without a text, it is the role's entry in a legend. */
  const { role, text }: { role: CellRole | undefined; text?: string } = $props();
</script>

{#if text}
  <span class={role} data-role={role}>{shortened(text, 14)}</span>
  {#if role}<span class="for-readers">({ROLE_NAMES[role]})</span>{/if}
{:else if text === undefined && role}
  <span class={role}>{ROLE_NAMES[role]}</span>
{/if}

<style>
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
