// The least cost of one problem's travel, with all its fares or with some.

import { brokenRules } from '../check/plan.js';
import { solvingNotice } from '../messages/solving.js';
import { type Day, isoDate } from '../model/dates.js';
import { InputError } from '../model/errors.js';
import type { Money } from '../model/money.js';
import type { Answer, Cost } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import type { Budget } from '../solve/budget.js';
import type { NoPolicy, Policies, Policy } from '../solve/chance/index.js';
import { type Compiled, compile } from '../solve/fares/compile.js';
import { improve, startSolving } from '../solve/fares/index.js';
import { dateOf, withKinds } from '../solve/fares/instance.js';
import type { Parts } from '../solve/fares/parts.js';
import type { Kind } from '../tariff/kinds.js';
import { tariffOf } from '../tariff/tariff.js';
import { onlyRiders } from '../travel/reshape.js';
import { amortised } from './amortise.js';
import { answerOf } from './answer.js';
import { UnsureRiders } from './unsure-riders.js';

export interface Solution extends Cost {
  /** The riders whose travel is sure cannot do with less. */
  readonly bound: Money;
  /** The plan of the riders whose travel is sure. */
  readonly parts: Parts;
  /** By rider, for the others. */
  readonly policies: ReadonlyMap<number, Policy>;
}

export interface NoSolution {
  /** Missing if time ran out before it was settled whether held tickets can cover what only they can. */
  readonly reason: string | undefined;
  /** What to say then. */
  readonly error?: InputError;
}

export interface Request {
  /** The kinds of ticket that may be used, out of all. */
  readonly restrict?: (kinds: readonly Kind[]) => Kind[];
  /** For a problem over the usual years: the cost leaves out what of its tickets lies outside them. */
  readonly longRun?: boolean;
  /** Has its turn between the first plan and the search, out of the search's time. */
  readonly beforeSearch?: (parts: Parts, budget: Budget) => Promise<void>;
  /** Told of the first solution, and of each better one. */
  readonly onChange?: (current: () => Solution) => void;
}

/** About what naming, checking and writing out one use of a ticket takes. It is kept back from the search. */
export const SECONDS_PER_USE = 4e-6;

export class Costing {
  /** All the travel that may happen. */
  readonly whole: Compiled;
  private readonly sureProblem: Problem;
  private readonly sure: Compiled;
  private readonly unsure: UnsureRiders;

  constructor(readonly problem: Problem) {
    this.unsure = new UnsureRiders(problem);
    this.whole = compile(problem);
    this.sureProblem = this.isSure ? problem : onlyRiders(problem, (rider) => !problem.riders[rider].chances);
    this.sure = this.isSure ? this.whole : compile(this.sureProblem);
  }

  get isSure(): boolean {
    return this.unsure.all.length === 0;
  }

  /** The shared fares that are planned as personal, because a rider with chances could share them with someone. */
  get unshared(): number[] {
    return this.unsure.unshared(this.whole.kinds);
  }

  async least(
    budget: Budget,
    { restrict = (all) => [...all], beforeSearch, onChange, longRun }: Request = {},
  ): Promise<Solution | NoSolution> {
    const sureKinds = this.withPast(restrict(this.sure.kinds)).filter(
      (kind) => this.unsure.keeperOf(kind) === undefined,
    );
    const parts = await startSolving(withKinds(this.sure, sureKinds), budget);
    if ('uncovered' in parts) return this.uncovered(parts.uncovered);
    const kinds = this.isSure ? [] : restrict(this.whole.kinds);
    const policies = this.isSure ? undefined : await this.startPolicies(kinds, budget, longRun);
    if (policies && !('improve' in policies)) return this.noPolicy(policies);

    const mayShare = this.unshared.some((fare) => kinds.some((kind) => kind.fare === fare));
    const current = (): Solution =>
      this.solutionOf(parts, policies?.byRider ?? new Map(), { mayShare, longRun });
    const searching = budget.reserve(SECONDS_PER_USE * parts.uses);
    // An unproven plan has the share of one more rider. What it leaves goes back to the others.
    await policies?.improve(
      parts.bound < parts.cost ? searching.share(policies.open / (policies.open + 1)) : searching,
    );
    await beforeSearch?.(parts, searching);
    parts.onChange = () => onChange?.(current);
    parts.onChange();
    await improve(parts, searching);
    parts.onChange = undefined;
    await policies?.improve(searching);
    policies?.release();
    return current();
  }

  /** The plan of the riders whose travel is sure, once it has passed the checker. */
  checked(parts: Parts, bound: number = parts.bound): Answer {
    const basket = parts.basket();
    const answer = answerOf(this.sureProblem, this.sure, basket, bound + this.sure.offset);
    const [broken] = brokenRules(this.sureProblem, { ...answer.plan, cost: answer.plan.cost ?? 0 });
    if (broken) throw new Error(`ridepass made a plan that fails its own check: ${broken}`);
    if ((answer.plan.lowerBound ?? 0) > (answer.plan.cost ?? 0))
      throw new Error('ridepass found a plan below its own lower bound');
    return answer;
  }

  /** Whether the held ticket is planned by the policy of a rider with chances. */
  isInPolicy(index: number): boolean {
    const kind = this.whole.kinds.find(({ id }) => id === this.problem.fares.length + index);
    if (!kind) return false;
    return kind.personal
      ? this.unsure.all.some((rider) => kind.riders[rider] && this.problem.riders[rider].days.length > 0)
      : this.unsure.keeperOf(kind) !== undefined;
  }

  private solutionOf(
    parts: Parts,
    policies: ReadonlyMap<number, Policy>,
    { mayShare, longRun }: { mayShare: boolean; longRun?: boolean },
  ): Solution {
    const { offset } = this.sure;
    const all = [...policies.values()];
    const planned = longRun ? amortised(this.sureProblem, parts) : parts.cost + offset;
    return {
      cost: all.reduce((sum, policy) => sum + (longRun ? policy.longRunCost : policy.expectedCost), planned),
      bound: parts.bound + offset,
      proven: !mayShare && parts.bound >= parts.cost && all.every(({ proven }) => proven),
      parts,
      policies,
    };
  }

  /** Whatever the habit from today on, the rides before it were paid with all the singles and caps, as they are. */
  private withPast(chosen: readonly Kind[]): readonly Kind[] {
    const { today } = tariffOf(this.problem);
    const { kinds, dates } = this.sure;
    if (!(dates[0] < today)) return chosen;
    const isSame = (one: Kind, other: Kind): boolean =>
      one.sales === other.sales && one.requires === other.requires;
    const lost = kinds.filter((kind) => kind.from < today && !chosen.some((other) => isSame(kind, other)));
    return [
      ...chosen.map((kind) => (kinds.some((other) => isSame(kind, other)) ? kind : { ...kind, from: today })),
      ...lost.map((kind) => ({ ...kind, yieldsTo: { ...kind, id: -1, from: today } })),
    ];
  }

  private async startPolicies(
    kinds: readonly Kind[],
    budget: Budget,
    longRun?: boolean,
  ): Promise<Policies | NoPolicy> {
    const { Policies } = await import('../solve/chance/index.js');
    return Policies.start(this.unsure.tasks(kinds, longRun), budget);
  }

  private noPolicy(why: NoPolicy): NoSolution {
    if ('fault' in why) return { reason: undefined, error: new InputError(why.fault) };
    return { reason: reasonOf(this.problem, why.rider, '', why.uncovered) };
  }

  private uncovered(leg: number | undefined): NoSolution {
    if (leg === undefined) return { reason: undefined };
    const { problem, sure } = this;
    const journey = problem.journeys[sure.journey[leg]];
    return { reason: reasonOf(problem, sure.rider[sure.cell[leg]], journey, dateOf(sure, leg)) };
  }
}

function reasonOf({ riders }: Problem, rider: number, journey: string, day: Day): string {
  const { cause } = solvingNotice('no-fare-for-ride', {
    rider: riders[rider].name,
    journey,
    date: isoDate(day),
  });
  return `${cause[0].toUpperCase()}${cause.slice(1)}.`;
}

/** Why there is no solution. Throws if that is not known. */
export function settledReason({ reason, error }: NoSolution): string {
  if (reason !== undefined) return reason;
  throw error ?? new InputError(solvingNotice('no-time-for-held'));
}
