<!--
  @component
  A view with a row of tools above it.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { tools, children }: { tools: Snippet; children: Snippet } = $props();
</script>

<div class="workbench">
  <div class="row tools">{@render tools()}</div>
  <div class="body">{@render children()}</div>
</div>

<style>
  .workbench {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  .tools {
    flex-wrap: wrap;
    min-height: 3.4rem;
    padding: 0.5rem 1rem;
    border-bottom: 1px solid var(--line);
  }

  .body {
    overflow: auto;
  }

  @media print {
    .tools {
      display: none;
    }

    .workbench,
    .body {
      display: block;
      overflow: visible;
    }
  }
</style>
