/**
 * The parser's entry points. It is recursive descent over a token list, never throws, and always
 * yields a tree, with `missing` nodes where it has reported an error.
 */
import type { Decl, DeclContext, FunctionDecl, TypeContext } from '../ast/decls';
import type { Expr } from '../ast/expressions';
import type { ModuleDecl, SourceFile } from '../ast/module';
import type { SourceRange } from '../ast/node';
import { addSourceFile, makeSourceFile } from '../ast/source-module';
import type { Block, Stmt } from '../ast/statements';
import { compilation } from '../basic/compilation';
import { withHeldDiagnostics } from '../basic/diagnostics';
import { internalError } from '../basic/errors';
import type { Location, SourceBuffer } from '../basic/source';
import type { BuildConditions } from './conditions';
import { appendFlat, atDeclaration } from './declarations';
import { errors } from './diagnostics';
import { resolveDirectives } from './directives';
import { parseExpr } from './expressions';
import { tokenize } from './lexer';
import { Parser } from './parser';
import { parseBlock, parseStatementInto } from './statements';
import type { Token } from './tokens';
import { parseMemberList } from './type-decls';

export type { BuildConditions };

export interface ParseOptions {
  /** Whether the file may have top-level code. */
  readonly isScript: boolean;
  readonly conditions: BuildConditions;
}

/** Parses `buffer` and adds it to the files of `module`. */
export function parseSourceFile(
  buffer: SourceBuffer,
  module: ModuleDecl,
  { isScript, conditions }: ParseOptions,
): SourceFile {
  const file = makeSourceFile(module, buffer.path, buffer);
  file.isScript = isScript;
  file.start = buffer.start;
  file.end = buffer.start + buffer.text.length;
  const hasRegexes =
    conditions.languageMode === 6 || conditions.features?.has('BareSlashRegexLiterals');
  const { result: tokens, held } = withHeldDiagnostics(() =>
    tokenize(buffer, hasRegexes ? 'regex' : 'operator'),
  );
  const p = new Parser(resolveDirectives(tokens, conditions, file), file);
  if (p.tokens !== tokens) file.skippedRanges = gapsBetween(p.tokens, file.start);
  // Inactive code may be written for a later version of the language.
  for (const diagnostic of held.all) {
    const { location } = diagnostic;
    const isSkipped = file.skippedRanges.some(
      ({ start, end }) => start <= location && location < end,
    );
    if (!isSkipped) compilation().diagnostics.add(diagnostic);
  }
  if (!isScript && buffer.text.startsWith('#!')) p.report(file.start, errors.hashbang());
  file.statements = parseTopLevel(p, file);

  const decls: Decl[] = [];
  for (const item of file.statements) if (item.kind === 'declStmt') appendFlat(decls, item.decl);
  file.decls = decls;
  file.imports = decls.filter((decl) => decl.kind === 'import');
  file.localTypes = p.found.localTypes;
  file.unsafeRanges = p.found.unsafeRanges;
  addSourceFile(file);
  return file;
}

function gapsBetween(tokens: readonly Token[], start: Location): SourceRange[] {
  const gaps: SourceRange[] = [];
  for (const token of tokens) {
    if (token.triviaStart > start) gaps.push({ start, end: token.triviaStart });
    start = token.end;
  }
  return gaps;
}

function parseTopLevel(p: Parser, file: SourceFile): Stmt[] {
  const statements: Stmt[] = [];
  while (!p.at('end')) {
    if (p.at('}')) {
      p.report(p.advance().start, errors.extraneous('}'));
      continue;
    }
    p.context = atDeclaration(p) ? file : file.topLevelCode;
    parseStatementInto(p, statements);
  }
  if (file.isScript) return statements;
  for (const { kind, start } of statements) {
    if (kind === 'declStmt') continue;
    const what = kind === 'expressionStmt' ? 'expressions' : 'statements';
    p.report(start, errors.statementAtTopLevel(what));
  }
  return statements.filter(({ kind }) => kind === 'declStmt');
}

/** Parses text that the compiler wrote itself, in a buffer of its own. */
function parseSynthesized<T>(text: string, context: DeclContext, parse: (p: Parser) => T): T {
  const p = new Parser(tokenize(compilation().sources.add('<synthesized>', text)), context);
  const result = parse(p);
  if (p.errorCount > 0 || !p.at('end')) internalError(`synthesized code does not parse: ${text}`);
  return result;
}

/** Implicit members of `parent`, flat. They are not added to its `members`. */
export function parseMembers(text: string, parent: TypeContext): Decl[] {
  const members = parseSynthesized(text, parent, parseMemberList);
  for (const member of members) member.isImplicit = true;
  return members;
}

/** The statements `text`, without braces, as a body for `owner`. */
export function parseBody(text: string, owner: FunctionDecl): Block {
  return parseSynthesized(`{\n${text}\n}`, owner, (p) => parseBlock(p, 'function body'));
}

export function parseExpression(text: string, context: DeclContext): Expr {
  return parseSynthesized(text, context, parseExpr);
}
