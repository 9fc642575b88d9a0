<script lang="ts">
  const { text, oncommit }: { text: string; oncommit: (text: string) => void } = $props();

  /** Long enough that a half-typed line is not judged. */
  const PAUSE_MS = 700;

  let timer: ReturnType<typeof setTimeout> | undefined;

  function commitAfter(delay: number, typed: string): void {
    clearTimeout(timer);
    timer = setTimeout(() => oncommit(typed), delay);
  }
</script>

<textarea
  aria-label="Rounds"
  spellcheck="false"
  value={text}
  oninput={({ currentTarget }) => commitAfter(PAUSE_MS, currentTarget.value)}
  onchange={({ currentTarget }) => commitAfter(0, currentTarget.value)}></textarea>

<style>
  textarea {
    flex: 1;
    resize: none;
    white-space: pre;
  }
</style>
