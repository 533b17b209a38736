// Reads Clang's module maps, for what the importer needs of them: each module's headers and libraries.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compilation } from '../basic/compilation';
import { diagnose } from '../basic/diagnostics';
import { errors } from './diagnostics';

/** A top-level module, with its submodules merged into it. */
export interface MappedModule {
  readonly name: string;
  readonly mapPath: string;
  readonly headers: string[];
  readonly libraries: string[];
}

const tokenPattern = /\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|[\w.]+|\S/g;

export function readModuleMap(mapPath: string): MappedModule[] {
  const text = readFileSync(mapPath, 'utf8');
  const tokens = [...text.matchAll(tokenPattern)].filter(([token]) => !/^\/[/*]/.test(token));
  const fail = (index: number, expected: string): MappedModule[] => {
    const { start } = compilation().sources.add(mapPath, text);
    diagnose(start + (tokens[index]?.index ?? text.length), errors.malformedModuleMap(expected));
    return [];
  };

  const modules: MappedModule[] = [];
  let depth = 0;
  for (const [index, [token]] of tokens.entries()) {
    const previous = tokens[index - 1]?.[0];
    const next = tokens[index + 1]?.[0] ?? '';
    const quoted = next.startsWith('"') ? next.slice(1, -1) : undefined;
    const current = depth > 0 ? modules.at(-1) : undefined;
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (token === 'module' && depth === 0 && previous !== 'extern') {
      if (!/^\w/.test(next)) return fail(index + 1, 'a module name');
      modules.push({ name: next, mapPath, headers: [], libraries: [] });
    } else if (token === 'header' && current) {
      if (quoted === undefined) return fail(index + 1, "a header's name in quotes");
      if (!['exclude', 'textual', 'private'].includes(previous))
        current.headers.push(resolve(dirname(mapPath), quoted));
    } else if (token === 'umbrella' && current && quoted !== undefined) {
      const folder = resolve(dirname(mapPath), quoted);
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
        return fail(index + 1, 'the name of a folder');
      current.headers.push(...headersUnder(folder));
    } else if (token === 'link' && current && quoted !== undefined) current.libraries.push(quoted);
  }
  return depth === 0 ? modules : fail(tokens.length, "'}'");
}

function headersUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.h'))
    .sort()
    .map((name) => join(folder, name));
}
