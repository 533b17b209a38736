/** Compiles one input after another in this process, which keeps the compiler warm. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { parseArguments } from '../../cli/arguments';
import { Compilation, withCompilation } from '../../compiler/basic/compilation';
import { asInternalError } from '../../compiler/basic/errors';
import { withTemporaryInterning } from '../../compiler/basic/interning';
import { compile } from '../../compiler/driver/compile';
import { makePlan } from '../../compiler/driver/plan';
import { printTokens, tokenize } from '../../compiler/parse/lexer';
import { addonPath } from '../build/paths';

/** Writes `text` to `path`, compiles it, and says what went wrong with the compiler, if anything. */
export type Trial = (path: string, text: string, flags: readonly string[]) => string | undefined;

const timeLimitMilliseconds = 30_000;

export function makeTrial(resourceDirectory: string, buildIdentifier: string): Trial {
  const libraries = new Map<string, Buffer>();
  const mapFile = (path: string): Buffer | undefined => {
    if (!libraries.has(path)) libraries.set(path, readFileSync(path));
    return libraries.get(path);
  };
  const installation = { addonPath, resourceDirectory, buildIdentifier, mapFile };
  // Only a script can be given a time limit.
  const context = createContext();
  const script = new Script('work()');

  return (path, text, flags) => {
    if (!printsBack(path, text)) return 'the tokens do not print back';
    writeFileSync(path, text);
    const line = parseArguments(['-emit-sil', '-o', '/dev/null', ...flags, path]);
    context.work = () => compile(makePlan({ ...line, verifySIL: true }, installation)).crash;
    try {
      const crash: unknown = withTemporaryInterning((): unknown =>
        script.runInContext(context, { timeout: timeLimitMilliseconds }),
      );
      return crash === undefined ? undefined : describe(crash);
    } catch (thrown) {
      return describe(thrown);
    }
  };
}

function printsBack(path: string, text: string): boolean {
  const scratch = new Compilation();
  const buffer = scratch.sources.add(path, text);
  return withCompilation(scratch, () => printTokens(buffer, tokenize(buffer))) === text;
}

function describe(thrown: unknown): string {
  const { message, activities } = asInternalError(thrown);
  return [message.split('\n')[0], ...activities].join(', while ');
}
