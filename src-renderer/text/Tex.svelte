<script lang="ts" module>
  import katex from 'katex';

  const typeset: Record<string, string> = Object.create(null) as Record<string, string>;

  function html(tex: string, displayMode: boolean): string {
    return (typeset[`${displayMode} ${tex}`] ??= katex.renderToString(tex, {
      displayMode,
      throwOnError: false,
      strict: 'ignore',
      maxSize: 10,
    }));
  }
</script>

<script lang="ts">
  import { explainSymbols } from './glossary.ts';

  interface Props {
    tex: string;
    display?: boolean;
  }

  const { tex, display = false }: Props = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- KaTeX escapes its input, and trusts no command -->
<span data-tip={explainSymbols(tex)}>{@html html(tex, display)}</span>
