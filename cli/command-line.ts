import { emptyInvocation, type Invocation } from '../compiler/driver/invocation';

/** A mistake in the command line. */
export class UsageError extends Error {}

export const diagnosticStyles = ['swift', 'llvm', 'json'] as const;
export type DiagnosticStyle = (typeof diagnosticStyles)[number];

/** What the command line asks for: an invocation of the compiler, and how to talk about it. */
export interface CommandLine extends Invocation {
  /** Something to print instead of compiling. */
  query: 'help' | 'version' | 'targetInfo' | 'licenses' | undefined;
  verbose: boolean;
  /** Whether to report the time of each step. */
  timesSteps: boolean;
  diagnosticStyle: DiagnosticStyle;
  appliesFixIts: boolean;
  /** Unset to colour the output only on a terminal. */
  color: boolean | undefined;
  workingDirectory: string | undefined;
}

export function emptyCommandLine(): CommandLine {
  return {
    ...emptyInvocation(),
    query: undefined,
    verbose: false,
    timesSteps: false,
    diagnosticStyle: 'swift',
    appliesFixIts: false,
    color: undefined,
    workingDirectory: undefined,
  };
}

/** One of swiftc's options. */
export interface Option {
  /** With their dashes. A spelling that ends in `=` takes its value in the same word. */
  readonly spellings: readonly string[];
  /** What the help calls its value, if it has one. */
  readonly value?: string;
  /** Whether the value may also follow with no space, as in `-DDEBUG`. */
  readonly joins?: true;
  readonly help: string;
  readonly apply: (line: CommandLine, value: string) => void;
}
