<script lang="ts" module>
  import katex from 'katex';
  import { texOptions } from '../../shared/terms/terms.ts';

  const typeset: Record<string, string> = Object.create(null) as Record<string, string>;

  function html(tex: string, displayMode: boolean): string {
    return (typeset[`${displayMode} ${tex}`] ??= katex.renderToString(tex, {
      displayMode,
      throwOnError: false,
      ...texOptions(),
      maxSize: 10,
    }));
  }
</script>

<script lang="ts">
  import { colourTerms } from '../figure/term.ts';
  import { explainSymbols } from './glossary.ts';

  interface Props {
    tex: string;
    display?: boolean;
  }

  const { tex, display = false }: Props = $props();
  const markup = $derived(html(tex, display));
</script>

{#key markup}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- KaTeX escapes its input, and trusts only \term -->
  <span data-tip={explainSymbols(tex)} {@attach colourTerms}>{@html markup}</span>
{/key}
