/** The thread that compiles one input after another. */
import { readFileSync, writeFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { parseArguments } from '../../cli/arguments';
import { Compilation, withCompilation } from '../../compiler/basic/compilation';
import { withTemporaryInterning } from '../../compiler/basic/interning';
import { compile } from '../../compiler/driver/compile';
import { makePlan } from '../../compiler/driver/plan';
import { printTokens, tokenize } from '../../compiler/parse/lexer';
import { addonPath } from '../build/paths';
import { inputFor } from './mutate';

/** The seeds from `first` up to `end`, and what is needed to compile their inputs. */
export interface Assignment {
  readonly first: number;
  readonly end: number;
  readonly programs: readonly string[];
  readonly scratch: string;
  readonly resources: string;
  readonly build: string;
}

export interface Progress {
  readonly seed: number;
  /** What went wrong with the compiler, if anything did. */
  readonly problem: string | undefined;
}

/** Tells `port` of each input when it is done. */
export function runTrials(assignment: Assignment, port: MessagePort): void {
  const { first, end, programs, scratch, resources, build } = assignment;
  const libraries = new Map<string, Buffer>();
  const mapFile = (path: string): Buffer | undefined => {
    if (!libraries.has(path)) libraries.set(path, readFileSync(path));
    return libraries.get(path);
  };
  const installation = { addonPath, resourceDirectory: resources, buildIdentifier: build, mapFile };
  const path = join(scratch, 'main.swift');
  const problemWith = (text: string, flags: readonly string[]): string | undefined => {
    if (!printsBack(path, text)) return 'the tokens do not print back';
    writeFileSync(path, text);
    const line = parseArguments(['-emit-sil', '-o', '/dev/null', ...flags, path]);
    const { crash } = compile(makePlan({ ...line, verifySIL: true }, installation));
    rmSync(path);
    return crash && [crash.message.split('\n')[0], ...crash.activities].join(', while ');
  };
  for (let seed = first; seed < end; seed++) {
    const { text, flags } = inputFor(seed, programs);
    const problem = withTemporaryInterning(() => problemWith(text, flags));
    port.postMessage({ seed, problem } satisfies Progress);
  }
}

function printsBack(path: string, text: string): boolean {
  const scratch = new Compilation();
  const buffer = scratch.sources.add(path, text);
  return withCompilation(scratch, () => printTokens(buffer, tokenize(buffer))) === text;
}
