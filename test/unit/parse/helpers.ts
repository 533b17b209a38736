import { dumpSyntax } from '../../../compiler/ast/dump-syntax';
import { makeSourceModule } from '../../../compiler/ast/source-module';
import { Compilation, withCompilation } from '../../../compiler/basic/compilation';
import { printTokens, tokenize } from '../../../compiler/parse/lexer';
import { parseSourceFile } from '../../../compiler/parse/parse';

const linux = { flags: new Set(), os: 'Linux', arch: 'x86_64', canImport: () => false };

/** Parses `text` as a script, and checks that its tokens print back as they came. */
export function parse(text, conditions = {}) {
  const compilation = new Compilation();
  return withCompilation(compilation, () => {
    const buffer = compilation.sources.add('test.swift', text);
    const file = parseSourceFile(buffer, makeSourceModule('main'), {
      isScript: true,
      conditions: { ...linux, ...conditions },
    });
    expect(printTokens(buffer, tokenize(buffer))).toBe(text);
    const errors = compilation.reported.all
      .filter(({ message }) => message.severity === 'error')
      .map(({ message }) => message.id);
    return { file, errors };
  });
}

/** The statements of `text`, which must be valid. */
export function statementsOf(text, conditions = {}) {
  const { file, errors } = parse(text, conditions);
  expect(errors).toEqual([]);
  return file.statements;
}

/** The tree of `node` on one line. */
export function treeOf(node) {
  return dumpSyntax(node)
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}

export function expressionOf(text) {
  const statements = statementsOf(text);
  expect(statements).toHaveLength(1);
  return statements[0].expr;
}
