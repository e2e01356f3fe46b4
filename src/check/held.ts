import { type Day, isoDate } from '../model/dates.js';
import { quote } from '../model/errors.js';
import type { Held, Problem } from '../model/problem.js';

/** What a plan asks of a ticket that it says is held. */
export interface HeldClaim {
  readonly label: string;
  readonly fare: number;
  readonly riders: readonly number[];
  readonly spent: number;
  /** Its last use, or the last day that the plan states, if later. */
  readonly until: Day;
}

function misfit({ fares, riders }: Problem, claim: HeldClaim, held: Held): string | undefined {
  const { sharing, unit } = fares[held.fare];
  if (sharing === 'personal' && claim.riders.some((rider) => rider !== held.rider)) {
    return `the one held belongs to ${quote(riders[held.rider ?? 0].name)}`;
  }
  if (claim.until > held.until) return `the one held expires on ${isoDate(held.until)}`;
  if (claim.spent > held.left)
    return `it spends ${claim.spent} ${unit}s, and the one held has ${held.left} left`;
  return undefined;
}

/** Matches each claim to a held ticket of its own, by augmenting paths, and describes those left over. */
export function checkHeld(problem: Problem, claims: readonly HeldClaim[]): string[] {
  const claimOf = new Map<Held, HeldClaim>();
  const sameFare = (claim: HeldClaim): Held[] => problem.held.filter((held) => held.fare === claim.fare);
  const match = (claim: HeldClaim, tried: Set<Held>): boolean => {
    const fitting = sameFare(claim).filter((held) => !tried.has(held) && !misfit(problem, claim, held));
    for (const held of fitting) tried.add(held);
    const found =
      fitting.find((held) => !claimOf.has(held)) ??
      fitting.find((held) => match(claimOf.get(held) as HeldClaim, tried));
    if (found) claimOf.set(found, claim);
    return found !== undefined;
  };
  return claims
    .filter((claim) => !match(claim, new Set()))
    .map((claim) => {
      const all = sameFare(claim);
      const unclaimed = all.find((held) => !claimOf.has(held));
      const why = unclaimed
        ? misfit(problem, claim, unclaimed)
        : `the problem holds ${all.length === 0 ? 'none' : `only ${all.length}`} of that fare`;
      return `held ticket: ${claim.label} is marked as held, but ${why}`;
    });
}
