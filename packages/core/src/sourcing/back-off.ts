/**
 * Milliseconds to wait after the `failures`-th failure in a row. The wait doubles from `first` up to `longest`, and a
 * random part of up to half is taken off, so that a fleet does not come back all at once.
 */
export function backOff(failures: number, first: number, longest: number): number {
  return Math.min(first * 2 ** (failures - 1), longest) * (0.5 + Math.random() / 2)
}
