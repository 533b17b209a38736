/**
 * The names that the statements of one function, closure or script declare. One walk records the
 * range of source in which each is visible, and a lookup takes the latest range around a location.
 */
import { isTypeDecl, isValueDecl } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { none, type SourceRange } from '../../ast/node';
import { type Pattern, variablesOf } from '../../ast/patterns';
import type { CaseClause, Condition, Stmt } from '../../ast/statements';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { request } from '../../basic/request';
import type { Location } from '../../basic/source';

interface LocalName {
  readonly decl: ValueDecl;
  /** The start of the enclosing block. Between here and `from`, a use comes too early. */
  readonly blockStart: Location;
  readonly from: Location;
  readonly to: Location;
}

class ScopeBuilder {
  readonly names = new Map<string, LocalName[]>();

  block(statements: readonly Stmt[], range: SourceRange): void {
    for (const statement of statements) {
      if (statement.kind === 'declStmt') this.declaration(statement, range);
      else if (statement.kind === 'guard')
        this.conditions(statement.conditions, statement.end, range.end);
      this.visit(statement);
    }
  }

  readonly visit = (node: SyntaxNode): void => {
    switch (node.kind) {
      case 'closure':
        return;
      case 'block':
        return this.block(node.statements, node);
      case 'declStmt':
        if (node.decl.kind !== 'binding') return;
        for (const { initializer } of node.decl.entries) if (initializer) this.visit(initializer);
        return;
      case 'if':
      case 'while':
        this.conditions(node.conditions, node.body.start, node.body.end);
        break;
      case 'for':
        this.pattern(node.pattern, node.whereClause?.start ?? node.body.start, node.body.end);
        break;
      case 'caseClause':
        this.caseClause(node);
        break;
    }
    forEachChild(node, this.visit);
  };

  private add(decl: ValueDecl, from: Location, to: Location, blockStart = from): void {
    if (decl.parent.kind === 'sourceFile') return;
    const entry = { decl, blockStart, from, to };
    const entries = this.names.get(decl.name);
    if (entries) entries.push(entry);
    else this.names.set(decl.name, [entry]);
  }

  private pattern(pattern: Pattern, from: Location, to: Location): void {
    for (const variable of variablesOf(pattern)) this.add(variable, from, to);
  }

  private declaration({ decl }: Stmt & { kind: 'declStmt' }, block: SourceRange): void {
    if (decl.kind === 'binding') {
      for (const entry of decl.entries) {
        const from = (entry.initializer ?? entry.pattern).end;
        for (const variable of entry.variables) this.add(variable, from, block.end, block.start);
      }
    } else if (isValueDecl(decl)) {
      this.add(decl, block.start, block.end);
    }
  }

  /** What a condition binds is visible in the later conditions, and from `from` up to `to`. */
  private conditions(conditions: readonly Condition[], from: Location, to: Location): void {
    const last = conditions[conditions.length - 1];
    conditions.forEach((condition, index) => {
      if (condition.kind !== 'optionalCondition' && condition.kind !== 'caseCondition') return;
      if (condition !== last) this.pattern(condition.pattern, condition.end, last.end);
      // Later bindings of one name hide earlier ones, although all their scopes begin together.
      const hiders = conditions.slice(index + 1).flatMap(namesBoundBy);
      for (const variable of variablesOf(condition.pattern)) {
        if (!hiders.includes(variable.name)) this.add(variable, from, to);
      }
    });
  }

  private caseClause(clause: CaseClause): void {
    let bodyStart = clause.start;
    for (const { pattern, whereClause, end } of clause.items) {
      if (whereClause) this.pattern(pattern, whereClause.start, whereClause.end);
      bodyStart = Math.max(bodyStart, end);
    }
    // One before the body, so that what the body itself declares is further in.
    const from = Math.min(bodyStart, clause.body.start - 1);
    for (const variable of clause.variables) this.add(variable, from, clause.body.end);
  }
}

function namesBoundBy(condition: Condition): string[] {
  return 'pattern' in condition ? variablesOf(condition.pattern).map(({ name }) => name) : [];
}

function initialValueIn(context: DeclContext & { kind: 'initializer' }): Expr | undefined {
  return context.owner.kind === 'param' ? context.owner.defaultValue : context.owner.initializer;
}

const localNamesOf = request('localNames', (context: DeclContext) => {
  const builder = new ScopeBuilder();
  if (context.kind === 'topLevelCode') {
    builder.block(context.parent.statements, { start: 0, end: Infinity });
  } else if (context.kind === 'initializer') {
    const value = initialValueIn(context);
    if (value) builder.visit(value);
  } else if ('body' in context && context.body) {
    builder.visit(context.body);
  }
  return builder.names;
});

function namesIn(context: DeclContext, name: string, location: Location): readonly LocalName[] {
  if ('body' in context) {
    const { body } = context;
    if (!body || location < body.start || location > body.end) return none;
  } else if (context.kind !== 'topLevelCode' && context.kind !== 'initializer') {
    return none;
  }
  return localNamesOf(context).get(name) ?? none;
}

function innermost(entries: readonly LocalName[], location: Location): readonly ValueDecl[] {
  let found: ValueDecl[] | undefined;
  let latest = -1;
  for (const { decl, from, to } of entries) {
    if (location < from || location >= to || from < latest) continue;
    if (found && from === latest && decl.kind === 'func' && found[0].kind === 'func')
      found.push(decl);
    else found = [decl];
    latest = from;
  }
  return found ?? none;
}

/** What the statements of `context` itself declare as `name` at `location`: several if overloaded. */
export function lookupLocal(
  name: string,
  location: Location,
  context: DeclContext,
): readonly ValueDecl[] {
  return innermost(namesIn(context, name, location), location);
}

/** Like `lookupLocal`, among types alone. */
export function lookupLocalType(
  name: string,
  location: Location,
  context: DeclContext,
): readonly ValueDecl[] {
  const entries = namesIn(context, name, location);
  if (entries.length === 0) return none;
  return innermost(
    entries.filter(({ decl }) => isTypeDecl(decl)),
    location,
  );
}

/** A variable of a block around `location` whose declaration is still to come. */
export function lookupLaterLocal(
  name: string,
  location: Location,
  context: DeclContext,
): ValueDecl | undefined {
  return namesIn(context, name, location).findLast(
    ({ blockStart, from }) => blockStart <= location && location < from,
  )?.decl;
}
