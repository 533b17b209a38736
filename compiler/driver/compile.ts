import { Compilation, withCompilation } from '../basic/compilation';
import { Diagnostic, diagnose } from '../basic/diagnostics';
import { asInternalError, type InternalError } from '../basic/errors';
import { presumedPosition } from '../basic/presumed-position';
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
import { isLinking, makesMachineCode, type Plan } from './plan';
import { verifyDiagnostics } from './verify';

export interface Outcome {
  /** In the order of the source. The build succeeded if there is no error among them and no crash. */
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: SourceManager;
  /** What to call a place in messages, after `#sourceLocation`. */
  readonly presumedPosition: typeof presumedPosition;
  readonly crash: InternalError | undefined;
}

/** Carries out the plan. Outputs are written only if all of it succeeds. */
export function compile(plan: Plan, observer?: StepObserver): Outcome {
  const current = new Compilation();
  const job = new Job(plan, observer);
  const { requestGraphPath } = plan.invocation;
  if (requestGraphPath !== undefined) current.requestEdges = new Map();
  let crash: InternalError | undefined;
  withCompilation(current, () => {
    try {
      runSteps(job);
      if (current.requestEdges)
        job.outputs.write(requestGraphPath!, graphviz(current.requestEdges));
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
  return {
    diagnostics: diagnostics.toSorted((a, b) => a.location - b.location),
    sources,
    presumedPosition: (location) => withCompilation(current, () => presumedPosition(location)),
    crash,
  };
}

function runSteps(job: Job): void {
  const { plan } = job;
  const { moduleInput } = plan.invocation;
  if (moduleInput !== undefined) return writeLibraryOutputs(job, openModuleInput(job, moduleInput));
  if (plan.sources.length === 0 && !plan.underlying)
    return job.step('linking', () => link(plan, [], job.outputs));
  if (!isLinking(plan.action)) {
    for (const path of plan.invocation.linkerInputs)
      diagnose(noLocation, errors.unusedLinkerInput(path));
  }
  if (makesMachineCode(plan.action))
    plan.installation.preloadLibrary?.(plan.installation.addonPath);
  job.buffers.push(...plan.sources.map(loadSource));
  const module = runFrontEnd(job);
  if (module) runBackEnd(job, module);
  writeDependencyFiles(job);
}

/** Which requests asked for which, and how often. */
function graphviz(edges: ReadonlyMap<string, number>): string {
  const lines = [...edges].map(
    ([edge, count]) => `  "${edge.replace(' -> ', '" -> "')}" [label=${count}];\n`,
  );
  return `digraph requests {\n${lines.sort().join('')}}\n`;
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
