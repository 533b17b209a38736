import { readFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Message } from '../compiler/basic/diagnostics';
import { asInternalError, type InternalError } from '../compiler/basic/errors';
import { compile, type Outcome } from '../compiler/driver/compile';
import { DriverError, reasonOf } from '../compiler/driver/diagnostics';
import { type Installation, standardStream } from '../compiler/driver/invocation';
import { writeFully } from '../compiler/driver/outputs';
import { makePlan, type Plan } from '../compiler/driver/plan';
import { helpText, parseArguments, parseRunArguments } from './arguments';
import { type CommandLine, UsageError } from './command-line';
import { applyFixIts } from './fix-its';
import { renderAsJSON } from './json-diagnostics';
import type { ProcessAddon } from './launch/process-addon';
import { type Palette, renderDiagnostic, renderMessage } from './render-diagnostics';
import { cachedProgramFor } from './script-cache';
import { startSpinner } from './spinner';
import { demangleCommand, verifyTBDCommand } from './symbol-commands';
import { targetInfo, versionText } from './version';

const exitCodes = { success: 0, userError: 1, internalError: 70 } as const;
const standardOutput = 1;
const standardError = 2;

export interface CommandInstallation extends Installation {
  /** The bundle of cli/spinner-worker.ts. */
  readonly spinnerPath?: string;
  readonly noticesPath: string;
  readonly replaceProcess: ProcessAddon['replaceProcess'];
}

/** Runs the `swiftc-ts` command, and sets the process's exit code. */
export function main(args: readonly string[], installation: CommandInstallation): void {
  let palette = paletteFor(undefined);
  try {
    if (args[0] === 'demangle') return writeFully(standardOutput, demangleCommand(args.slice(1)));
    if (args[0] === 'verify-tbd') return reportErrors(verifyTBDCommand(args.slice(1)), palette);
    const script = args[0] === 'run' ? parseRunArguments(args.slice(1)) : undefined;
    const line = script?.line ?? parseArguments(args);
    palette = paletteFor(line.color);
    process.exitCode =
      script && !line.query
        ? runScript(line, script.programArguments, installation, palette)
        : build(line, installation, palette);
  } catch (thrown) {
    if (thrown instanceof UsageError || thrown instanceof DriverError) {
      writeFully(standardError, renderMessage('error', thrown.message, palette));
      process.exitCode = exitCodes.userError;
    } else {
      reportCrash(asInternalError(thrown), palette);
      process.exitCode = exitCodes.internalError;
    }
  }
}

function reportErrors(messages: readonly Message[], palette: Palette): void {
  for (const { text } of messages) writeFully(standardError, renderMessage('error', text, palette));
  process.exitCode = messages.length > 0 ? exitCodes.userError : exitCodes.success;
}

/** Becomes the script's program, which so gets this process's streams, signals and exit status. */
function runScript(
  line: CommandLine,
  args: string[],
  installation: CommandInstallation,
  palette: Palette,
): number {
  const { path, isBuilt } = cachedProgramFor(line, installation);
  if (!isBuilt) {
    const status = build(
      { ...line, outputs: [path], moduleName: line.moduleName ?? 'main' },
      installation,
      palette,
    );
    if (status !== exitCodes.success) return status;
  }
  try {
    return installation.replaceProcess([path, line.sources[0], ...args]);
  } catch (thrown) {
    throw new UsageError(`cannot run '${path}': ${(thrown as Error).message}`);
  }
}

function build(line: CommandLine, installation: CommandInstallation, palette: Palette): number {
  if (line.query) {
    writeFully(standardOutput, answer(line.query, line, installation));
    return exitCodes.success;
  }
  if (line.verbose) writeFully(standardError, versionText(line.target));
  if (line.verbose && line.sources.length + line.linkerInputs.length === 0)
    return exitCodes.success;
  if (line.workingDirectory !== undefined) enter(line.workingDirectory);
  line.verifySIL ||= Boolean(process.env.SWIFTC_TS_VERIFY_SIL);

  const plan = makePlan(line, installation);
  const outcome = line.timesSteps
    ? compile(plan, reportStep)
    : compileWithSpinner(plan, installation);
  const { diagnostics, sources, crash } = outcome;
  const rendered = diagnostics.map((diagnostic) =>
    line.diagnosticStyle === 'json'
      ? renderAsJSON(diagnostic, sources)
      : renderDiagnostic(diagnostic, outcome, palette, line.diagnosticStyle),
  );
  writeFully(standardError, rendered.join(''));
  if (crash) throw crash;
  if (line.appliesFixIts) applyFixIts(diagnostics, sources, plan.sources);
  const hasErrors = diagnostics.some(({ message }) => message.severity === 'error');
  return hasErrors ? exitCodes.userError : exitCodes.success;
}

function answer(
  query: NonNullable<CommandLine['query']>,
  line: CommandLine,
  installation: CommandInstallation,
): string {
  switch (query) {
    case 'help':
      return helpText();
    case 'licenses':
      return readFileSync(installation.noticesPath, 'utf8');
    case 'version':
      return versionText(line.target);
    case 'targetInfo':
      return targetInfo(line.target, line.resourceDirectory ?? installation.resourceDirectory);
  }
}

function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch (thrown) {
    throw new UsageError(`cannot work in '${folder}': ${reasonOf(thrown)}`);
  }
}

function compileWithSpinner(plan: Plan, { spinnerPath }: CommandInstallation): Outcome {
  const usesTerminal = [...plan.sources, ...plan.outputs].includes(standardStream);
  if (spinnerPath === undefined || usesTerminal || !isRichTerminal()) return compile(plan);
  const stopSpinner = startSpinner(spinnerPath, `Compiling ${plan.moduleName}`);
  try {
    return compile(plan);
  } finally {
    stopSpinner();
  }
}

function reportStep(step: string, milliseconds: number): void {
  writeFully(standardError, `${milliseconds.toFixed(0).padStart(6)} ms  ${step}\n`);
}

function reportCrash(crash: InternalError, palette: Palette): void {
  let text = renderMessage('error', `internal compiler error: ${crash.message}`, palette);
  for (const activity of crash.activities)
    text += renderMessage('note', `while ${activity}`, palette);
  text += process.env.SWIFTC_TS_BACKTRACE
    ? `${crash.stack}\n`
    : renderMessage(
        'note',
        'this is a bug in swiftc-ts; set SWIFTC_TS_BACKTRACE=1 for details',
        palette,
      );
  writeFully(standardError, text);
}

function isRichTerminal(): boolean {
  return isatty(standardError) && process.env.TERM !== 'dumb';
}

function paletteFor(requested: boolean | undefined): Palette {
  return (requested ?? (isRichTerminal() && !process.env.NO_COLOR)) ? 'colored' : 'plain';
}
