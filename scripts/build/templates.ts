/**
 * Expands the library's `.swift.template` files, which hold what is the same for several types.
 *
 * A line that starts with `%` is a directive, and `%end` closes the block that it opens:
 *
 *     %for Self | bits     repeats the block for each row of the table, with the columns named
 *     %|   Int8 | 8        (`\|` is a bar inside a cell)
 *     %each list           repeats the block for each `item` of a comma-separated value, with its `index`
 *     %if bits is 8        keeps the block, or else the part after `%else`
 *
 * In other lines `${name}` is a value, and `${list => $item: P}` rewrites each item of a list.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

type Values = ReadonlyMap<string, string>;

type Part =
  | { kind: 'text'; text: string }
  | { kind: 'for'; names: string[]; rows: string[][]; body: Part[] }
  | { kind: 'each'; list: string; body: Part[] }
  | { kind: 'if'; name: string; value: string; body: Part[]; otherwise: Part[] };

const suffix = '.template';

/** The Swift file that each template under `directory` expands to. */
export function expandTemplates(directory: string): { name: string; text: string }[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(suffix))
    .sort()
    .map((path) => {
      try {
        const text = expandTemplate(readFileSync(join(directory, path), 'utf8'));
        return { name: basename(path, suffix), text };
      } catch (cause) {
        throw new Error(`${path}: ${(cause as Error).message}`, { cause });
      }
    });
}

/** Throws if a directive is malformed or a name has no value. */
export function expandTemplate(template: string): string {
  const lines = template.split('\n');
  const parts = parseBlock(lines);
  if (lines.length > 0) throw new Error(`'${lines[0]}' closes no block`);
  return expand(parts, new Map()).join('\n');
}

/** Takes lines from the front of `lines`, up to the `%else` or `%end` that ends the block. */
function parseBlock(lines: string[]): Part[] {
  const parts: Part[] = [];
  while (lines.length > 0 && lines[0] !== '%end' && lines[0] !== '%else') {
    const line = lines.shift()!;
    if (!line.startsWith('%')) {
      parts.push({ kind: 'text', text: line });
      continue;
    }
    parts.push(parseDirective(line, lines));
    if (lines.shift() !== '%end') throw new Error(`'${line}' has no '%end'`);
  }
  return parts;
}

function parseDirective(line: string, lines: string[]): Part {
  if (line.startsWith('%for ')) {
    const names = cellsOf(line.slice('%for '.length));
    const rows: string[][] = [];
    while (lines[0]?.startsWith('%|')) rows.push(cellsOf(lines.shift()!.slice('%|'.length)));
    if (rows.some((row) => row.length !== names.length)) {
      throw new Error(`a row of '${line}' has the wrong number of cells`);
    }
    return { kind: 'for', names, rows, body: parseBlock(lines) };
  }
  if (line.startsWith('%each ')) {
    return { kind: 'each', list: line.slice('%each '.length), body: parseBlock(lines) };
  }
  const condition = /^%if (\w+) is (\S+)$/.exec(line);
  if (!condition) throw new Error(`unknown directive '${line}'`);
  const body = parseBlock(lines);
  let otherwise: Part[] = [];
  if (lines[0] === '%else') {
    lines.shift();
    otherwise = parseBlock(lines);
  }
  return { kind: 'if', name: condition[1]!, value: condition[2]!, body, otherwise };
}

function cellsOf(row: string): string[] {
  return row.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll('\\|', '|'));
}

function expand(parts: Part[], values: Values): string[] {
  return parts.flatMap((part) => {
    switch (part.kind) {
      case 'text':
        return [substitute(part.text, values)];
      case 'for':
        return part.rows.flatMap((row) => {
          const cells = part.names.map((name, column) => [name, row[column]!] as const);
          return expand(part.body, new Map([...values, ...cells]));
        });
      case 'each':
        return itemsOf(part.list, values).flatMap((item, index) =>
          expand(part.body, new Map([...values, ['item', item], ['index', String(index)]])),
        );
      case 'if':
        return expand(
          valueOf(part.name, values) === part.value ? part.body : part.otherwise,
          values,
        );
    }
  });
}

function substitute(text: string, values: Values): string {
  return text.replace(/\$\{(\w+)(?: => ([^}]*))?\}/g, (_, name: string, pattern?: string) => {
    if (pattern === undefined) return valueOf(name, values);
    return itemsOf(name, values)
      .map((item) => pattern.replaceAll('$item', item))
      .join(', ');
  });
}

function itemsOf(name: string, values: Values): string[] {
  return valueOf(name, values).split(', ');
}

function valueOf(name: string, values: Values): string {
  const value = values.get(name);
  if (value === undefined) throw new Error(`'${name}' has no value`);
  return value;
}
