/** The least multiple of `step` that a floating-point bound proves. The margin is far above any rounding error. */
export function roundBound(bound: number, step: number): number {
  return Math.max(0, Math.ceil((bound * (1 - 1e-9) - 1e-6) / step) * step);
}
