// How much of a seeded loop or a file of cases is run. `node scripts/test.js --long` sets LONG to 1, and `--long=N` to N.
const LONG = Number(process.env.LONG ?? 0);

/** The number of draws: `quick` in `npm test`, and `whole` in `npm run test:long`. */
export const draws = (quick, whole) => (LONG ? whole * LONG : quick);

/** The size of one problem or list, which `--long=N` does not multiply. */
export const sized = (quick, whole) => (LONG ? whole : quick);

/** `quick` of the cases, evenly spread from the first, or all of them in `npm run test:long`. */
export function some(quick, cases) {
  if (LONG || cases.length <= quick) return cases;
  return Array.from({ length: quick }, (_, at) => cases[Math.floor((at * cases.length) / quick)]);
}

/** Options for a test that cannot be made small. */
export const LONG_ONLY = { skip: !LONG && 'runs in test:long' };
