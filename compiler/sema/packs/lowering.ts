/**
 * Turns expansions into loops. A value pack is a tuple, so the typed tree needs nothing for packs:
 * each pass opens the types of the current elements, and the library reads and writes the values.
 */
import type { DeclContext, VarDecl } from '../../ast/decls';
import { elementsOf, packTupleType, packType } from '../../ast/pack-types';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { JumpLabel, TypedStmt } from '../../ast/typed/stmts';
import {
  type FunctionType,
  type Type,
  functionParam,
  functionType,
  metatypeType,
  withTraits,
} from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { unsupported } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import {
  bindPattern,
  blockOf,
  expressionStmt,
  inoutExpr,
  makeTemporary,
  metatypeExpr,
  tupleExpr,
  unaryExpr,
  variableExpr,
  voidExpr,
} from '../apply/build';
import { coerce } from '../apply/coerce';
import { callExpr } from '../apply/library-calls';
import { type Applier, applyAs, applyTerm } from '../apply/terms';
import { knownFunction, knownType } from '../known';
import type { ExpansionTerm, PackElementTerm, Term } from '../solver/terms';
import type { ElementScope } from './openings';
import { checkExpansionShape } from './shapes';

/** The loop of an expansion while its pattern is being applied. */
interface Loop {
  /** The cursor of the current pass, which closures may capture. */
  readonly position: VarDecl;
  /** What runs once, before the first pass. */
  readonly prelude: TypedStmt[];
  readonly context: DeclContext;
}

const loops = perCompilation(() => new Map<ElementScope, Loop>());

function call(
  name: string,
  genericArgs: readonly Type[],
  args: readonly TypedExpr[],
  location: Location,
): TypedExpr {
  return callExpr({ decl: knownFunction(name), args: genericArgs }, undefined, args, location);
}

function binding(variable: VarDecl, value: TypedExpr): TypedStmt {
  return { kind: 'binding', location: value.location, pattern: bindPattern(variable), value };
}

/** A loop over the expansion `term`, whose passes run what `use` makes of the element. */
export function expansionLoop(
  applier: Applier,
  term: ExpansionTerm,
  label: JumpLabel,
  use: (element: TypedExpr) => readonly TypedStmt[],
): TypedStmt {
  const { context, solution } = applier;
  const { location, scope } = term;
  const cursor = makeTemporary('var', '$cursor', knownType('_PackCursor'), location, context);
  const position = makeTemporary('let', '$position', knownType('_PackCursor'), location, context);
  const prelude: TypedStmt[] = [];
  loops().set(scope, { position, prelude, context });
  const statements = use(applyAs(applier, term.operand, solution.typeOf(term)));
  checkExpansionShape(scope, context);
  const openings = scope.packs.flatMap(({ pack, element, environment }) => {
    if (element.kind !== 'archetype' || element.environment !== environment) return [];
    const type = call(
      '_packElementType',
      [pack],
      [metatypeExpr(pack, location), variableExpr(position, location)],
      location,
    );
    return [expressionStmt(unaryExpr('openExistential', type, metatypeType(element)))];
  });
  const shape = scope.packs[0].pack;
  const advance = call('_packAdvance', [], [inoutExpr(variableExpr(cursor, location))], location);
  const body = blockOf(
    [binding(position, variableExpr(cursor, location)), ...openings, ...statements],
    location,
  );
  return blockOf(
    [
      ...prelude,
      binding(cursor, call('_packCursor', [shape], [metatypeExpr(shape, location)], location)),
      {
        kind: 'while',
        location,
        label,
        conditions: [{ value: advance, pattern: undefined }],
        body,
      },
    ],
    location,
  );
}

/** `each values`. */
export function applyPackElement(applier: Applier, term: PackElementTerm): TypedExpr {
  const { location } = term;
  const { position, prelude, context } = loops().get(term.scope)!;
  let tuple = applyTerm(applier, term.operand);
  if (tuple.kind !== 'variable' && context === applier.context) {
    const variable = makeTemporary('let', '$values', tuple.type, location, context);
    prelude.push(binding(variable, tuple));
    tuple = variableExpr(variable, location);
  }
  return call(
    '_packElement',
    [tuple.type, applier.solution.typeOf(term)],
    [tuple, variableExpr(position, location)],
    location,
  );
}

function statementsThen(statements: readonly TypedStmt[], value: TypedExpr): TypedExpr {
  const { type, location } = value;
  return {
    kind: 'statement',
    type,
    location,
    statement: blockOf([...statements, { kind: 'then', location, value }], location),
  };
}

/** `repeat ...` for its effects alone. */
export function applyRepetition(applier: Applier, term: ExpansionTerm): TypedExpr {
  const loop = expansionLoop(applier, term, { name: undefined }, (element) => [
    expressionStmt(element),
  ]);
  return statementsThen([loop], voidExpr(term.location));
}

/** The tuple `type` of `values`, some of which may be expansions. */
export function applyList(
  applier: Applier,
  values: readonly Term[],
  type: Type,
  location: Location,
): TypedExpr {
  const { context, solution } = applier;
  if (type.kind !== 'packTuple') {
    if (values.length === 1) return applyAs(applier, values[0], type);
    const types = type.kind === 'tuple' ? type.elements : [];
    return tupleExpr(
      values.map((value, i) => applyAs(applier, value, types[i])),
      location,
    );
  }
  const [first] = values;
  const forwarded =
    values.length === 1 &&
    first.kind === 'expansion' &&
    first.operand.kind === 'packElement' &&
    first.operand.operand;
  if (forwarded && solution.typeOf(forwarded) === type) return applyTerm(applier, forwarded);

  const start = call('_packBuilder', [], [], location);
  const builder = makeTemporary('var', '$builder', start.type, location, context);
  const append = (element: TypedExpr): TypedStmt =>
    expressionStmt(
      call(
        '_packAppend',
        [element.type],
        [inoutExpr(variableExpr(builder, location)), element],
        location,
      ),
    );
  const types = elementsOf(type.pack);
  const statements = values.map((value, i) =>
    value.kind === 'expansion'
      ? expansionLoop(applier, value, { name: undefined }, (element) => [append(element)])
      : append(applyAs(applier, value, types[i])),
  );
  return statementsThen(
    [binding(builder, start), ...statements],
    call('_packFinish', [type], [variableExpr(builder, location)], location),
  );
}

/** The generic arguments of the library's functions that bridge a function of a pack. */
function bridgeArgumentsOf(type: FunctionType, location: Location): Type[] {
  if (type.params.some(({ ownership }) => ownership !== 'default'))
    unsupported(location, 'a function type that expands a pack and has ownership modifiers');
  const pack = packType(type.params.map((param) => param.type));
  return [pack, type, packTupleType(pack), type.result, type.thrown ?? knownType('Never')];
}

/** A call of the function value `callee`, the number of whose parameters depends on a pack. */
export function callPackFunction(
  applier: Applier,
  callee: TypedExpr,
  type: FunctionType,
  values: readonly Term[],
  location: Location,
): TypedExpr {
  const args = bridgeArgumentsOf(type, location);
  const tuple = applyList(applier, values, args[2], location);
  const name = type.isAsync ? '_packCallAsync' : '_packCall';
  return call(name, args, [metatypeExpr(args[0], location), callee, tuple], location);
}

/** `expr`, a function that takes a value pack, as one of `type`, which expands that pack. */
export function spreadPackFunction(
  expr: TypedExpr,
  type: FunctionType,
  context: DeclContext,
): TypedExpr {
  const { location } = expr;
  const args = bridgeArgumentsOf(type, location);
  const body = functionType(
    [functionParam(args[2])],
    type.result,
    withTraits(type, { isNoEscape: false }),
  );
  return call(
    type.isAsync ? '_packFunctionAsync' : '_packFunction',
    args,
    [metatypeExpr(args[0], location), coerce(expr, body, context)],
    location,
  );
}
