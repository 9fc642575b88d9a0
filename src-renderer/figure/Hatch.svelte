<!--
  @component
  Stripes in the current colour, so that an area is told by more than its hue. Fill with url(#id).
-->
<script lang="ts">
  const { id }: { id: string } = $props();
</script>

<pattern {id} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
  <rect class="hue" width="1.4" height="5" fill-opacity="0.55" />
</pattern>
