/** Numbers in [0, 1) that are the same on every run, so that searches give the same plan every time. */
export function fixedRandom(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
