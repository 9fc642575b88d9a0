/** About `digits` significant digits, without a tail of zeros, and with a true minus sign. */
export function num(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  const text =
    size >= 1e7 || size < 1e-4
      ? value.toExponential(Math.max(0, digits - 2)).replace(/\.?0*e\+?/, 'e')
      : String(
          Number(
            size >= 10 ** digits
              ? value.toFixed(0)
              : value.toPrecision(size < 1 ? digits - 1 : digits),
          ),
        );
  return text.replaceAll('-', '−');
}

/** For tooltips: as exact as the computation is. */
export function exact(value: number): string {
  return num(value, 10);
}

/** Writes "<1%" and ">99%", so that only exactly 0 and 1 show as 0% and 100%. */
export function percent(fraction: number): string {
  if (fraction > 0 && fraction < 0.005) return '<1%';
  if (fraction < 1 && fraction >= 0.995) return '>99%';
  return `${Math.round(100 * fraction)}%`;
}

/** A running total: to two decimals, or to more if it is small. */
export function total(value: number): string {
  const wholeDigits = String(Math.floor(Math.abs(value))).length;
  return num(value, value >= 1e7 ? 6 : Math.max(4, wholeDigits + 2));
}
