/** A computation that yields now and then, so that it can be paused or dropped. */
export type Steps<Result> = Generator<void, Result, void>;

const MILLISECONDS_BETWEEN_PAUSES = 20;

/** The stopping rule of one solve: a deadline and an abort signal. */
export class Budget {
  private readonly deadline: number;
  private pausedAt = Date.now();

  constructor(
    seconds: number,
    readonly signal?: AbortSignal,
  ) {
    this.deadline = this.pausedAt + seconds * 1000;
  }

  get secondsLeft(): number {
    return this.signal?.aborted ? 0 : Math.max(0, (this.deadline - Date.now()) / 1000);
  }

  get spent(): boolean {
    return this.secondsLeft === 0;
  }

  /** A budget that ends after so many seconds, or with this one. */
  atMost(seconds: number): Budget {
    const part = new Budget(Math.min(seconds, this.secondsLeft), this.signal);
    part.pausedAt = this.pausedAt;
    return part;
  }

  /** A budget that ends after the given share of the time left. */
  share(fraction: number): Budget {
    return this.atMost(this.secondsLeft * fraction);
  }

  /** A budget that ends so many seconds before this one. */
  reserve(seconds: number): Budget {
    return this.atMost(this.secondsLeft - seconds);
  }

  /** Runs the steps to their result, or to `undefined` if the budget is spent first. */
  async run<Result>(steps: Steps<Result>): Promise<Result | undefined> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      await this.pause();
      if (this.spent) return undefined;
    }
  }

  /** Lets timers, signals and messages through, if they have waited long enough. */
  async pause(): Promise<void> {
    if (Date.now() - this.pausedAt < MILLISECONDS_BETWEEN_PAUSES) return;
    await new Promise<void>((resolve) => {
      if (typeof setImmediate === 'function') setImmediate(resolve);
      else setTimeout(resolve);
    });
    this.pausedAt = Date.now();
  }
}
