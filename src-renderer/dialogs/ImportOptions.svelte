<script lang="ts">
  import {
    type Columns,
    FORMAT_NAMES,
    FORMATS,
    type ImportOptions,
    type Reading,
  } from '../../shared/import.ts';

  interface Props {
    options: ImportOptions;
    /** From the last reading that worked, so that a bad choice can be put right. */
    columns: Reading['columns'];
    onchange: (changes: ImportOptions) => void;
  }

  const { options, columns, onchange }: Props = $props();

  type Choice<Key extends keyof ImportOptions> = [value: ImportOptions[Key], words: string];

  const ENCODINGS = [
    'utf-8',
    'windows-1252',
    'windows-1250',
    'windows-1251',
    'windows-1253',
    'windows-1254',
    'macintosh',
    'cp850',
    'shift_jis',
    'gbk',
    'big5',
    'euc-kr',
  ];
  const ROLES: [keyof Columns, string][] = [
    ['offline', 'Offline'],
    ['online', 'Online'],
    ['weight', 'Weight'],
  ];

  /** When the sides are swapped, the column that is shown as offline is the file's online one. */
  function stored(role: keyof Columns): keyof Columns {
    if (!options.transpose || role === 'weight') return role;
    return role === 'offline' ? 'online' : 'offline';
  }

  const chosen = $derived(options.columns ?? columns);
</script>

{#snippet override<Key extends keyof ImportOptions>(
  name: string,
  key: Key,
  choices: Choice<Key>[],
  resets: ImportOptions = {},
)}
  <label>
    {name}
    <select
      aria-label={name}
      bind:value={
        () => options[key] ?? null, (value) => onchange({ ...resets, [key]: value ?? undefined })
      }
    >
      <option value={null}>Guess</option>
      {#each choices as [value, words] (words)}<option {value}>{words}</option>{/each}
    </select>
  </label>
{/snippet}

{#if columns && chosen}
  <div class="row wrap">
    {#each ROLES as [role, name] (role)}
      <label>
        {name}
        <select
          aria-label="{name} column"
          bind:value={
            () => chosen[stored(role)],
            (column) => onchange({ columns: { ...chosen, [stored(role)]: column } })
          }
        >
          {#each columns.names as label, column (column)}<option value={column}>
              {label}
            </option>{/each}
          {#if role === 'weight'}<option value={null}>none: every weight is 1</option>{/if}
        </select>
      </label>
    {/each}
  </div>
{/if}

<div class="row wrap small">
  {@render override(
    'Format',
    'format',
    FORMATS.map((format) => [format, FORMAT_NAMES[format]]),
    { columns: undefined },
  )}
  {@render override('First row', 'header', [
    [true, 'Names'],
    [false, 'Data'],
  ])}
  {@render override('Decimals', 'decimal', [
    ['point', '1.5'],
    ['comma', '1,5'],
  ])}
  {@render override(
    'Encoding',
    'encoding',
    ENCODINGS.map((name) => [name, name]),
  )}
</div>

<style>
  select {
    max-width: 12rem;
  }
</style>
