/** The operations that a formula needs, so that it is written once for doubles and for intervals. */
export interface Arithmetic<Value> {
  whole(value: number): Value;
  add(left: Value, right: Value): Value;
  subtract(left: Value, right: Value): Value;
  multiply(left: Value, right: Value): Value;
  min(left: Value, right: Value): Value;
}

export const DOUBLES: Arithmetic<number> = {
  whole: (value) => value,
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  min: (left, right) => Math.min(left, right),
};
