import type { Highs, Model } from 'highs';

/** What a job tells the thread that started it. Bounds are already rounded to the integer costs. */
export interface Finding<Plan> {
  readonly plan?: Plan;
  readonly bound?: number;
}

/** What a job has to work with, inside the HiGHS thread. */
export interface JobContext<Update> {
  readonly highs: Highs;
  readonly secondsLeft: () => number;
  readonly report: (update: Update) => void;
}

/** The least integer that a floating-point bound proves, allowing for the solver's tolerances. */
export function integerBound(bound: number): number {
  return Math.ceil(bound - 1e-4 - 1e-9 * Math.abs(bound));
}

/** Collects a minimisation over non-negative variables, row by row. */
export class LinearModel {
  private readonly cost: number[] = [];
  private readonly upper: number[] = [];
  private readonly integer: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts: number[] = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  get columns(): number {
    return this.cost.length;
  }

  get entries(): number {
    return this.indices.length;
  }

  addColumn(cost: number, upper: number, integer: boolean): number {
    this.upper.push(upper);
    this.integer.push(integer ? 1 : 0);
    return this.cost.push(cost) - 1;
  }

  /** `terms` alternates columns and their coefficients. Returns the row's index. */
  addRow(lower: number, upper: number, terms: readonly number[]): number {
    for (let at = 0; at < terms.length; at += 2) {
      this.indices.push(terms[at]);
      this.values.push(terms[at + 1]);
    }
    this.starts.push(this.indices.length);
    this.rowUpper.push(upper);
    return this.rowLower.push(lower) - 1;
  }

  /** Adds the rows, which speak of its columns, to a model that is open. */
  appendRowsTo(model: Model): void {
    model.addRows({
      lower: Float64Array.from(this.rowLower),
      upper: Float64Array.from(this.rowUpper),
      matrix: {
        format: 'csr',
        numRows: this.rowLower.length,
        numCols: model.getDimensions().numCols,
        starts: Int32Array.from(this.starts),
        indices: Int32Array.from(this.indices),
        values: Float64Array.from(this.values),
      },
    });
  }

  /** Lends the model to `use`, and frees it afterwards. */
  open<Result>(highs: Highs, use: (model: Model) => Result): Result {
    const numCols = this.columns;
    const numRows = this.rowLower.length;
    const model = highs.createModel({
      numCols,
      numRows,
      colCost: this.cost,
      colLower: new Float64Array(numCols),
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      integrality: this.integer.includes(1) ? this.integer : undefined,
      matrix: {
        format: 'csr',
        numRows,
        numCols,
        starts: this.starts,
        indices: this.indices,
        values: this.values,
      },
    });
    try {
      // The default gap calls a plan optimal that is cents off, and presolve has given false verdicts.
      model.options.set({ output_flag: false, mip_rel_gap: 0, presolve: 'off' });
      return use(model);
    } finally {
      model.dispose();
    }
  }
}

/** The objective counts in units of `step`, and only a cost below `ceiling` is of interest. */
export interface Goal {
  readonly ceiling: number;
  readonly step: number;
}

/**
 * Solves an integer program, reporting each better plan and bound as it is found, so that nothing is lost if
 * the thread is ended. `decode` turns a solution into a plan, if it can.
 */
export function runMip<Plan>(
  { highs, secondsLeft, report }: JobContext<Finding<Plan>>,
  model: Model,
  { ceiling, step }: Goal,
  decode: (values: Float64Array) => Plan | undefined,
): void {
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  let proven = 0;
  const raise = (objective: number | undefined): undefined => {
    // HiGHS has discarded whatever reaches the ceiling, so its bound says nothing beyond that.
    const bound = Math.min(ceiling, integerBound(objective ?? 0) * step);
    if (!(bound > proven)) return;
    proven = bound;
    report({ bound });
  };
  model.options.set({
    time_limit: Math.min(secondsLeft(), 1e9),
    mip_abs_gap: 0.9,
    objective_bound: ceiling / step - 0.5,
  });
  const result = model.run({
    [callbackType.mipImprovingSolution]: ({ data }): undefined => {
      if (data.mip_solution) report({ plan: decode(data.mip_solution) });
    },
    [callbackType.mipInterrupt]: ({ data }) => raise(data.mip_dual_bound),
  });
  if (Number(model.info.get('primal_solution_status')) === solutionStatus.feasible) {
    report({ plan: decode(model.getSolution().colValue) });
  }
  if (result.modelStatus === modelStatus.infeasible) raise(ceiling / step);
  else if (result.modelStatus === modelStatus.optimal || result.modelStatus === modelStatus.timeLimit) {
    raise(Number(model.info.get('mip_dual_bound')));
  }
}
