import type { Arithmetic } from './arithmetic.ts';

/** A real number lies between these two, counted in units of 2^(−bits). */
export interface Interval {
  lower: bigint;
  upper: bigint;
}

const least = (left: bigint, right: bigint): bigint => (left < right ? left : right);
const most = (left: bigint, right: bigint): bigint => (left > right ? left : right);

/** For a positive divisor. BigInt's own division rounds towards 0. */
const floorOf = (top: bigint, bottom: bigint): bigint =>
  top / bottom - (top % bottom < 0n ? 1n : 0n);
const ceilingOf = (top: bigint, bottom: bigint): bigint => -floorOf(-top, bottom);

/** Fixed-point arithmetic that rounds outwards, so that every result contains the true value. */
export class Intervals implements Arithmetic<Interval> {
  readonly #bits: bigint;

  constructor(bits: number) {
    this.#bits = BigInt(bits);
  }

  whole(value: number): Interval {
    const units = BigInt(value) << this.#bits;
    return { lower: units, upper: units };
  }

  /** The decimal that `value` prints as: 0.17 is 17/100, and not the double nearest to that. */
  decimal(value: number): Interval {
    const [mantissa, exponent] = value.toExponential().split('e');
    const [head, tail = ''] = mantissa.split('.');
    const power = Number(exponent) - tail.length;
    const top = (BigInt(head + tail) * 10n ** BigInt(Math.max(0, power))) << this.#bits;
    const bottom = 10n ** BigInt(Math.max(0, -power));
    return { lower: floorOf(top, bottom), upper: ceilingOf(top, bottom) };
  }

  add(left: Interval, right: Interval): Interval {
    return { lower: left.lower + right.lower, upper: left.upper + right.upper };
  }

  subtract(left: Interval, right: Interval): Interval {
    return { lower: left.lower - right.upper, upper: left.upper - right.lower };
  }

  multiply(left: Interval, right: Interval): Interval {
    const corners = [left.lower, left.upper].flatMap((end) => [
      end * right.lower,
      end * right.upper,
    ]);
    // A shift rounds down, whatever the sign.
    return {
      lower: corners.reduce(least) >> this.#bits,
      upper: -(-corners.reduce(most) >> this.#bits),
    };
  }

  divide(top: Interval, bottom: Interval): Interval {
    if (bottom.lower <= 0n) throw new RangeError('The divisor must be positive.');
    const one = 1n << (2n * this.#bits);
    return this.multiply(top, {
      lower: floorOf(one, bottom.upper),
      upper: ceilingOf(one, bottom.lower),
    });
  }

  min(left: Interval, right: Interval): Interval {
    return { lower: least(left.lower, right.lower), upper: least(left.upper, right.upper) };
  }

  /** The lower end as a double, for display. */
  approximate({ lower }: Interval): number {
    const places = this.#bits;
    return Number(`${(lower * 10n ** places) >> this.#bits}e-${places}`);
  }

  /** Both ends of a non-negative interval as decimals, rounded outwards. */
  toDecimals({ lower, upper }: Interval, places: number): Record<keyof Interval, string> {
    const [scale, unit] = [10n ** BigInt(places), 1n << this.#bits];
    const write = (units: bigint): string =>
      `${units / scale}.${String(units % scale).padStart(places, '0')}`;
    return {
      lower: write(floorOf(lower * scale, unit)),
      upper: write(ceilingOf(upper * scale, unit)),
    };
  }
}
