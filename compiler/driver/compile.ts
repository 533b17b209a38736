import { Compilation, withCompilation } from '../basic/compilation';
import { Diagnostic, diagnose } from '../basic/diagnostics';
import { asInternalError, type InternalError } from '../basic/errors';
import { noLocation, type SourceManager } from '../basic/source';
import { runBackEnd } from './back-end';
import { writeDependencyFiles } from './dependencies';
import { DriverError, errors } from './diagnostics';
import { openModuleInput, runFrontEnd } from './front-end';
import { loadSource } from './inputs';
import type { Invocation } from './invocation';
import { Job, type StepObserver } from './job';
import { writeLibraryOutputs } from './library-outputs';
import { link } from './link';
import { isLinking, type Plan } from './plan';
import { verifyDiagnostics } from './verify';

export interface Outcome {
  /** In the order of the source. The build succeeded if there is no error among them and no crash. */
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: SourceManager;
  readonly crash: InternalError | undefined;
}

/** Carries out the plan. Outputs are written only if all of it succeeds. */
export function compile(plan: Plan, observer?: StepObserver): Outcome {
  const current = new Compilation();
  const job = new Job(plan, observer);
  let crash: InternalError | undefined;
  withCompilation(current, () => {
    try {
      runSteps(job);
      if (!job.hasFailed()) job.outputs.commit();
    } catch (thrown) {
      if (thrown instanceof DriverError) diagnose(noLocation, thrown.diagnostic);
      else crash = asInternalError(thrown);
    } finally {
      job.outputs.cleanUp();
    }
  });

  const { sources } = current;
  let diagnostics = applyWarningPolicy(current.reported.all, plan.invocation.warnings);
  if (plan.invocation.verify && !crash) {
    diagnostics = verifyDiagnostics(diagnostics, job.buffers, sources);
  }
  return { diagnostics: diagnostics.toSorted((a, b) => a.location - b.location), sources, crash };
}

function runSteps(job: Job): void {
  const { plan } = job;
  const { moduleInput } = plan.invocation;
  if (moduleInput !== undefined) return writeLibraryOutputs(job, openModuleInput(job, moduleInput));
  if (plan.sources.length === 0 && !plan.underlying)
    return job.step('linking', () => link(plan, undefined, job.outputs));
  if (!isLinking(plan.action)) {
    for (const path of plan.invocation.linkerInputs)
      diagnose(noLocation, errors.unusedLinkerInput(path));
  }
  job.buffers.push(...plan.sources.map(loadSource));
  const module = runFrontEnd(job);
  if (module) runBackEnd(job, module);
  writeDependencyFiles(job);
}

function applyWarningPolicy(reported: Diagnostic[], policy: Invocation['warnings']): Diagnostic[] {
  return reported.flatMap((diagnostic) => {
    if (diagnostic.message.severity !== 'warning' || policy === 'show') return [diagnostic];
    if (policy === 'suppress') return [];
    const promoted = new Diagnostic(diagnostic.location, {
      ...diagnostic.message,
      severity: 'error',
    });
    promoted.notes.push(...diagnostic.notes);
    promoted.fixIts.push(...diagnostic.fixIts);
    return [promoted.highlight(diagnostic.end)];
  });
}
