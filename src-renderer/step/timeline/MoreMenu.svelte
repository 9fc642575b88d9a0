<!--
@component
All that a newcomer can do without: other ways to move, places worth going to, and the session's tools.
-->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { sum } from '../../../shared/basics/arrays.ts';
  import { type CommandId, COMMANDS } from '../../../shared/requests/commands.ts';
  import { num, percent } from '../../../shared/basics/numbers.ts';
  import type { RunTimeline } from '../../../shared/frames/overview.ts';
  import { named, plural, quoted, shortened } from '../../../shared/run/words.ts';
  import KeyMark from '../../figure/KeyMark.svelte';
  import { canEdit } from '../../host/bridge.ts';
  import { runCommand } from '../../commands/commands.ts';
  import { keyLabel } from '../../commands/keys.ts';
  import { hidesWinners } from '../../state/overview.svelte.ts';
  import { player } from '../../scene/player.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { writer } from '../../state/writer.svelte.ts';

  const { run }: { run: RunTimeline | null } = $props();

  const scene = useScene();
  const draft = $derived(writer.draft?.lesson.title);
  const arrivalsWith = (key: 'resets' | 'disposals'): string =>
    `at ${plural(sum(run?.bins.map((bin) => bin[key]) ?? []), 'arrival')}`;
</script>

{#snippet item(command: CommandId, detail?: Snippet, label: string = COMMANDS[command].label)}
  <DropdownMenu.Item onSelect={() => runCommand(command, scene)}>
    <span class="grow">
      {label}
      {#if detail}<span class="row small muted">{@render detail()}</span>{/if}
    </span>
    <span class="small muted" aria-hidden="true">
      {COMMANDS[command].keys.slice(0, 1).map(keyLabel)}
    </span>
  </DropdownMenu.Item>
{/snippet}

{#snippet resets()}<KeyMark of="reset" />{arrivalsWith('resets')}{/snippet}
{#snippet disposals()}<KeyMark of="disposal" />{arrivalsWith('disposals')}{/snippet}
{#snippet tightest()}
  {#if run?.tightest}
    ΔD is {num(100 * run.tightest.part)}% of ΔP at {named(
      'arrival',
      shortened(run.tightest.label, 12),
    )}
  {/if}
{/snippet}
{#snippet lowest()}
  {#if run?.lowest}
    P is {percent(run.lowest.part)} of OPT after {named('arrival', shortened(run.lowest.label, 12))}
  {/if}
{/snippet}

<DropdownMenu.Root>
  <DropdownMenu.Trigger class="quiet" aria-label="More" data-tip="Speed, jumps and tools">
    <Ellipsis size="1.25em" />
  </DropdownMenu.Trigger>
  <DropdownMenu.Content
    class="floating menu"
    side="top"
    align="start"
    sideOffset={6}
    collisionPadding={6}
    preventScroll={false}
  >
    {@render item('start')}
    {@render item('end')}
    {@render item('replay')}
    <DropdownMenu.Item closeOnSelect={false} onSelect={() => player.cycleSpeed()}>
      <span class="grow">Speed {player.speed}×</span>
      <span class="small muted" aria-hidden="true">+ and −</span>
    </DropdownMenu.Item>
    {#if scene.id === undefined}
      <DropdownMenu.Separator />
      {#if hasShares(scene.frame.settings)}{@render item(
          'nextReset',
          resets,
          `Next ${run?.lighterName ?? 'reset'}`,
        )}{/if}
      {#if !hidesWinners()}{@render item('nextDisposal', disposals)}{/if}
      {@render item('tightestStep', tightest)}
      {@render item('lowestRatio', lowest)}
      {@render item('find')}
      <DropdownMenu.Separator />
      <DropdownMenu.Item onSelect={() => (ui.showsCode = !ui.showsCode)}>
        {ui.showsCode ? 'Hide the pseudocode' : 'Pseudocode'}
      </DropdownMenu.Item>
      {#if canEdit}
        {@render item('note')}
        {@render item('adversary')}
        <DropdownMenu.Item onSelect={() => writer.addPage()}>
          <span class="grow">
            Add a page here
            <span class="row small muted">
              {draft ? `to ${quoted(shortened(draft, 30))}` : 'and begin a lesson of your own'}
            </span>
          </span>
        </DropdownMenu.Item>
      {/if}
    {/if}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  .row {
    gap: 0.25rem;
  }
</style>
