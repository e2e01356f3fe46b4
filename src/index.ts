export { countTickets } from './count.js';
export type { CountProblem, CountResult } from './model/classic.js';
export { type Fault, InputError } from './model/errors.js';
export type { SolveOptions } from './model/options.js';
