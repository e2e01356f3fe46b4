export { countTickets } from './count.js';
export type { CountProblem, CountResult } from './model/classic.js';
export type { ProblemDocument } from './model/document.js';
export { type Fault, InputError } from './model/errors.js';
export type { SolveOptions } from './model/options.js';
export type { Plan, Ticket, Use } from './model/plan.js';
export { checkPlan, planTickets } from './plan/index.js';
