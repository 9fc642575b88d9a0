<script lang="ts">
  import { range } from '../../shared/basics/arrays.ts';
  import {
    type Columns,
    type Delimiter,
    DELIMITERS,
    FORMAT_NAMES,
    FORMATS,
    type ImportOptions,
    type ImportReport,
    isTableFormat,
    NO_WEIGHT,
  } from '../../shared/sessions/import.ts';

  interface Props {
    options: ImportOptions;
    /** From the last reading that worked, so that a bad choice can be put right. */
    report: ImportReport | undefined;
    /** Whether the report is of the present options. */
    isRead: boolean;
    /** Empty unless the file is a workbook. */
    sheets: string[];
    onchange: (changes: ImportOptions) => void;
  }

  const { options, report, isRead, sheets, onchange }: Props = $props();

  type Entry<Key extends keyof ImportOptions> = [value: ImportOptions[Key], words: string];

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
  const DELIMITER_NAMES: Record<Delimiter, string> = {
    comma: 'Comma',
    tab: 'Tab',
    semicolon: 'Semicolon',
    bar: 'Bar |',
    spaces: 'Spaces',
    colons: 'Colons ::',
    mixed: 'Comma or semicolon',
  };
  const LABEL_COLUMNS = { least: 3, most: 200 };
  /** Column numbers mean nothing once the table is cut up differently. */
  const NO_COLUMNS = { columns: undefined, labels: undefined };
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

  const columns = $derived(report?.columns);
  const chosen = $derived(options.columns ?? columns);
  const settled: ImportOptions = $derived(
    isRead ? { format: report?.format, ...report?.settled } : {},
  );
  const isText = $derived(sheets.length === 0);
  const mayBeTable = $derived(options.format === undefined || isTableFormat(options.format));

  /** Until there is a reading, any override may be the one that is needed. */
  function applies(key: keyof ImportOptions, isPossible: boolean): boolean {
    return options[key] !== undefined || (isRead ? settled[key] !== undefined : isPossible);
  }

  const labelColumns = $derived.by(() => {
    const weights = report?.counts[options.transpose ? 'offline' : 'online'] ?? 0;
    return Math.max(
      report?.excerpt?.at(-1)?.length ?? LABEL_COLUMNS.least,
      Math.min(report?.format === 'matrix' ? weights + 1 : 0, LABEL_COLUMNS.most),
      (options.labels ?? settled.labels ?? 0) + 1,
    );
  });

  function guessWords<Key extends keyof ImportOptions>(key: Key, choices: Entry<Key>[]): string {
    const outcome = settled[key];
    if (outcome === undefined || options[key] !== undefined) return 'Guess';
    const words = choices.find(([value]) => value === outcome)?.[1];
    return `Guess: ${words ?? (typeof outcome === 'string' ? outcome : '')}`;
  }
</script>

{#snippet override<Key extends keyof ImportOptions>(
  name: string,
  key: Key,
  choices: Entry<Key>[],
  resets: ImportOptions = {},
)}
  <label>
    {name}
    <select
      aria-label={name}
      bind:value={
        () => (options[key] === undefined ? '' : options[key]),
        (value) => onchange({ ...resets, [key]: value === '' ? undefined : value })
      }
    >
      <option value="">{guessWords(key, choices)}</option>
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
  {#if sheets.length > 1}
    {@render override(
      'Sheet',
      'sheet',
      sheets.map((name) => [name, name]),
      { ...NO_COLUMNS, format: undefined, header: undefined, range: undefined },
    )}
  {/if}
  {@render override(
    'Format',
    'format',
    FORMATS.filter((format) => isText || isTableFormat(format)).map((format) => [
      format,
      FORMAT_NAMES[format],
    ]),
    { ...NO_COLUMNS, weight: undefined },
  )}
  {#if report?.fields?.length}
    {@render override('Weight', 'weight', [
      ...report.fields.map((name): Entry<'weight'> => [name, name]),
      [NO_WEIGHT, 'none: every weight is 1'],
    ])}
  {/if}
  {#if applies('delimiter', isText && mayBeTable)}
    {@render override(
      'Delimiter',
      'delimiter',
      DELIMITERS.map((name) => [name, DELIMITER_NAMES[name]]),
      NO_COLUMNS,
    )}
  {/if}
  {#if applies('header', mayBeTable) || isTableFormat(settled.format)}
    {@render override('First row', 'header', [
      [true, 'Names'],
      [false, 'Data'],
    ])}
  {/if}
  {#if applies('labels', mayBeTable && options.format !== 'edge-list')}
    {@render override('Row labels', 'labels', [
      [null, 'None'],
      ...range(labelColumns).map((column): Entry<'labels'> => [column, `Column ${column + 1}`]),
    ])}
  {/if}
  {#if applies('decimal', mayBeTable) || isTableFormat(settled.format)}
    {@render override('Decimals', 'decimal', [
      ['point', '1.5'],
      ['comma', '1,5'],
    ])}
  {/if}
  {#if isText}
    {@render override(
      'Encoding',
      'encoding',
      ENCODINGS.map((name) => [name, name]),
    )}
  {/if}
</div>

<style>
  select {
    max-width: 12rem;
  }
</style>
