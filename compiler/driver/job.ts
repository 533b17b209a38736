import { compilation } from '../basic/compilation';
import { during } from '../basic/errors';
import type { SourceBuffer } from '../basic/source';
import { DriverError } from './diagnostics';
import { Outputs } from './outputs';
import type { Plan } from './plan';

/** Told of each step once it has finished. */
export type StepObserver = (step: string, milliseconds: number) => void;

/** A plan that is being carried out. */
export class Job {
  readonly outputs = new Outputs();
  readonly buffers: SourceBuffer[] = [];
  /** The modules and headers that the outputs depend on. */
  readonly filesRead = new Set<string>();
  /** The libraries that imported modules ask for. */
  readonly autolinked = new Set<string>();
  /** Bitcode that belongs to the module. */
  readonly ownCode: Buffer[] = [];
  /** Bitcode of imported C modules, of which the object takes what it uses. */
  readonly importedCode: Buffer[] = [];

  constructor(
    readonly plan: Plan,
    private readonly observer: StepObserver | undefined,
  ) {}

  /** Runs one step. An internal error in it is reported under `name`. */
  step<T>(name: string, work: () => T): T {
    const started = process.uptime();
    let result: T;
    try {
      result = during(() => name, work);
    } catch (thrown) {
      const { cause } = thrown as Error;
      throw cause instanceof DriverError ? cause : thrown;
    }
    this.observer?.(name, (process.uptime() - started) * 1000);
    return result;
  }

  /** Whether something has been reported that must stop the build. */
  hasFailed(): boolean {
    const { errorCount, all } = compilation().reported;
    if (errorCount > 0) return true;
    if (this.plan.invocation.warnings !== 'asErrors') return false;
    return all.some(({ message }) => message.severity === 'warning');
  }

  /** Writes the result of the plan's action. */
  writeResult(contents: string | Buffer): void {
    this.outputs.write(this.plan.outputs[0], contents);
  }
}
