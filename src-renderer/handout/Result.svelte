<!--
  @component
  A result, or a line to write it on.
-->
<script lang="ts">
  const { text, isAsked }: { text: string; isAsked: boolean } = $props();
</script>

{#if isAsked}<span role="img" aria-label="blank"></span>{:else}<b>{text}</b>{/if}

<style>
  b {
    font-weight: 620;
  }

  span {
    display: inline-block;
    width: 3.6rem;
    height: 1.4rem;
    border-bottom: 1px solid var(--ink);
  }
</style>
