<!--
@component
The places in a run that are worth going to. It is also the key to the timeline's backdrop.
-->
<script lang="ts">
  import Milestone from '@lucide/svelte/icons/milestone';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { sum } from '../../../shared/basics/arrays.ts';
  import { type CommandId, COMMANDS } from '../../../shared/requests/commands.ts';
  import { num, percent } from '../../../shared/basics/numbers.ts';
  import type { RunTimeline } from '../../../shared/frames/overview.ts';
  import { named, plural, shortened } from '../../../shared/run/words.ts';
  import KeyMark from '../../overview/KeyMark.svelte';
  import { runCommand } from '../../state/commands.ts';
  import { lab } from '../../state/lab.svelte.ts';
  import { hidesWinners } from '../../state/overview.svelte.ts';

  const { run }: { run: RunTimeline | null } = $props();

  const arrivalsWith = (key: 'resets' | 'disposals'): string =>
    `at ${plural(sum(run?.bins.map((bin) => bin[key]) ?? []), 'arrival')}`;
</script>

{#snippet item(command: CommandId, detail?: Snippet, label: string = COMMANDS[command].label)}
  <DropdownMenu.Item onSelect={() => runCommand(command)}>
    <span class="grow">
      {label}
      {#if detail}<span class="row small muted">{@render detail()}</span>{/if}
    </span>
    <span class="small muted" aria-hidden="true">{COMMANDS[command].keys[0]}</span>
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
  <DropdownMenu.Trigger
    class="quiet"
    aria-label="Jump to"
    data-tip="Jump to an event, or find a name"
  >
    <Milestone size="1.25em" />
  </DropdownMenu.Trigger>
  <DropdownMenu.Content
    class="floating menu"
    side="top"
    align="start"
    sideOffset={6}
    preventScroll={false}
  >
    {#if hasShares(lab.frame.settings)}{@render item(
        'nextReset',
        resets,
        `Next ${run?.lighterName ?? 'reset'}`,
      )}{/if}
    {#if !hidesWinners()}{@render item('nextDisposal', disposals)}{/if}
    {@render item('tightestStep', tightest)}
    {@render item('lowestRatio', lowest)}
    <DropdownMenu.Separator />
    {@render item('find')}
    <DropdownMenu.Separator />
    <p class="small muted">The line above the timeline is P/OPT, from Γ up to 1.</p>
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  p {
    padding: 0.1rem 0.6rem;
  }

  .row {
    gap: 0.25rem;
  }
</style>
