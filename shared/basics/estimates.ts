export interface Estimate {
  mean: number;
  stderr: number;
}

/** Half the width of a 95% confidence interval. */
export function margin({ stderr }: Pick<Estimate, 'stderr'>): number {
  return 1.96 * stderr;
}

/** Whether `left` is above `right` by more than sampling and rounding can explain. */
export function isClearlyAbove(left: Estimate, right: Estimate): boolean {
  return (
    left.mean - right.mean >
    margin({ stderr: Math.hypot(left.stderr, right.stderr) }) + 1e-9 * Math.abs(right.mean)
  );
}
