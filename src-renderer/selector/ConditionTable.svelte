<script lang="ts">
  import type { Certificate, Condition } from '../../shared/plots/certificate.ts';
  import { exact, num } from '../../shared/basics/numbers.ts';
  import Sign from '../figure/Sign.svelte';
  import Table from '../figure/Table.svelte';
  import Cited from '../text/Cited.svelte';

  const { certificate }: { certificate: Certificate } = $props();

  const MEANINGS: Partial<Record<string, string>> = {
    'F is log-concave': 'F(n + 1)/F(n) never rises',
    '(8)': 'on F’s differences',
    '(12)': 'gives (8) in the tail',
    '(14)': 'pays for resets',
    'F stays under its tail': 'in place of Lemma 8.7',
    '(H1)': 'a share never raises α(w)',
    '(H2)': 'nor does a lighter one',
    '(H3)': 'the lighter one is paid for',
  };
  /** With more rows of (26) than this, the like ones are shown as their tightest. */
  const MOST_ROWS = 6;

  /** The certificate keeps the paper's k and r, which programs read. On screen a count of draws is n. */
  const inLabLetters = (text: string): string => text.replace(/\b[kr](?=[₁₂]? =)/g, 'n');

  function folded(like: Condition[]): Condition[] {
    if (like.length <= MOST_ROWS) return like;
    const worst = like.reduce((least, next) => (next.margin < least.margin ? next : least));
    const where = `${worst.name.replace('(26) at ', '')}, ${worst.where}`;
    return [{ ...worst, name: `(26) at ${like.length} values of n`, where }];
  }

  const rows = $derived.by(() => {
    const { conditions } = certificate;
    const smallness = conditions.filter(({ name }) => name.startsWith('(26)'));
    return [
      ...conditions.filter((condition) => !smallness.includes(condition)),
      ...folded(smallness.filter(({ holds }) => !holds)),
      ...folded(smallness.filter(({ holds }) => holds)),
    ];
  });
</script>

<Table columns={['Hypothesis', 'Margin', 'Tightest at']} {rows}>
  {#snippet row({ name, holds, margin, where, exact: isExact })}
    <tr class:bad={!holds}>
      <td>
        <span class:good={holds}>
          <Sign of={holds ? 'check' : 'cross'} label={holds ? 'holds' : 'fails'} />
        </span>
        <Cited text={inLabLetters(name)} /> <span class="muted">{MEANINGS[name]}</span>
      </td>
      <td data-tip={exact(margin)}>
        {!isExact && Math.abs(margin) <= certificate.allowance ? '0 (tight)' : num(margin)}
      </td>
      <td>{inLabLetters(where)}</td>
    </tr>
  {/snippet}
</Table>
