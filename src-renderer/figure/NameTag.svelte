<!--
  @component
  A vertex's name on a patch of the current colour, so that a name such as "29" is not read as a value.
-->
<script lang="ts" module>
  /** What a tag adds to the width of its name. */
  export const TAG_PADDING = 12;
</script>

<script lang="ts">
  import { fitted, textWidth } from './measure.ts';

  interface Props {
    label: string;
    x: number;
    y: number;
    /** The most that it may take. */
    width: number;
    height?: number;
  }

  const { label, x, y, width, height = 18 }: Props = $props();

  const name = $derived(fitted(label, width - TAG_PADDING));
</script>

<rect
  class="hue"
  {x}
  y={y - height / 2}
  width={textWidth(name) + TAG_PADDING}
  {height}
  rx={height / 2}
/>
<text class="reversed strong" x={x + TAG_PADDING / 2} {y}>{name}</text>
