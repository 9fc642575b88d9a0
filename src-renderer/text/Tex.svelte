<script lang="ts">
  import { explainSymbols } from './glossary.ts';
  import { typeset } from './rendered-tex.ts';

  interface Props {
    tex: string;
    display?: boolean;
  }

  const { tex, display = false }: Props = $props();
  // A derived string, so that the formula stays when its parent is redrawn with the same one.
  const source = $derived(tex);
</script>

<span
  data-tip={explainSymbols(source)}
  {@attach (span) => span.replaceChildren(typeset(source, display))}
></span>
