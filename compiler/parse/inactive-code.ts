/**
 * Checks the syntax of the branches that `#if` leaves out. Directives are resolved before parsing,
 * so what a branch stands among is not known: it is valid if it can be read in any of the ways.
 */
import type { DeclContext } from '../ast/decls';
import { makeClosure } from '../ast/make-decls';
import { compilation } from '../basic/compilation';
import { type DiagnosticSink, withHeldDiagnostics } from '../basic/diagnostics';
import { parseAttributes } from './attributes';
import { parseCases } from './cases';
import { directives } from './diagnostics';
import { Parser } from './parser';
import { atCaseLabel, parseStatements } from './statements';
import type { Token } from './tokens';
import { parseMemberList } from './type-decls';

type Reading = (p: Parser) => unknown;

/** The suffixes of an expression read as a statement that starts with an implicit member. */
const ordinaryReadings: readonly Reading[] = [
  parseStatements,
  parseMemberList,
  (p) => parseAttributes(p, 'declaration'),
];

const caseReadings: readonly Reading[] = [parseCases, parseMemberList];

/** `tokens` are those of one branch, and then `end`. */
export function checkInactiveCode(tokens: readonly Token[], context: DeclContext): void {
  const start = (): Parser => {
    const p = new Parser(tokens, makeClosure(context, tokens[0].start));
    p.isInactive = true;
    return p;
  };
  let best: DiagnosticSink | undefined;
  for (const read of atCaseLabel(start()) ? caseReadings : ordinaryReadings) {
    const p = start();
    const { held } = withHeldDiagnostics(() => {
      read(p);
      if (!p.at('end')) p.reject(directives.strayToken(p.token.text));
    });
    if (held.errorCount === 0) return;
    if (!best || (p.at('end') && held.errorCount < best.errorCount)) best = held;
  }
  for (const diagnostic of best?.all ?? []) {
    if (diagnostic.message.severity === 'error') compilation().diagnostics.add(diagnostic);
  }
}
