/** Interpolated strings, as the calls on a `StringInterpolation` that they stand for. */
import type { DeclContext, VarDecl } from '../../ast/decls';
import type { InterpolatedStringExpr, Interpolation } from '../../ast/expressions';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type Type, isLibraryType } from '../../ast/types';
import { checkTerm } from '../body/expressions';
import { checkOptionalInterpolation } from '../body/suspicious-code';
import { precheckArguments } from '../solver/precheck';
import { callTerm, memberTerm, referenceTerm } from '../solver/terms';
import { intExpr, letExpr, makeTemporary, sequenceExpr, variableExpr } from './build';
import { associatedTypeOf, callRequirement, callStaticRequirement } from './library-calls';
import { stringLiteral } from './literals';

const literalProtocol = 'ExpressibleByStringInterpolation';
const builderProtocol = 'StringInterpolationProtocol';

export function interpolatedString(
  { segments, start }: InterpolatedStringExpr,
  type: Type,
  context: DeclContext,
): TypedExpr {
  const builderType = associatedTypeOf(type, literalProtocol, 'StringInterpolation');
  const textType = associatedTypeOf(builderType, builderProtocol, 'StringLiteralType');
  const builder = makeTemporary('var', '$interpolation', builderType, start, context);
  let capacity = 0;
  const appends: TypedExpr[] = [];
  for (const segment of segments) {
    if (segment.kind === 'interpolation') {
      appends.push(appendInterpolation(builder, segment, context));
    } else if (segment.value !== '' || !isDefaultBuilder(builderType)) {
      capacity += Buffer.byteLength(segment.value);
      const text = stringLiteral(segment.value, textType, segment.start);
      const self = variableExpr(builder, segment.start);
      appends.push(callRequirement(self, builderProtocol, 'appendLiteral(_:)', [text]));
    }
  }
  const sizes = [intExpr(capacity, start), intExpr(segments.length >> 1, start)];
  const create = 'init(literalCapacity:interpolationCount:)';
  const finish = 'init(stringInterpolation:)';
  const filled = [variableExpr(builder, start)];
  return letExpr(
    builder,
    callStaticRequirement(builderType, builderProtocol, create, sizes, start),
    sequenceExpr(appends, callStaticRequirement(type, literalProtocol, finish, filled, start)),
  );
}

/** Only another builder could tell whether empty text is appended. */
function isDefaultBuilder(type: Type): boolean {
  return isLibraryType(type, 'DefaultStringInterpolation');
}

function appendInterpolation(
  builder: VarDecl,
  segment: Interpolation,
  context: DeclContext,
): TypedExpr {
  const { start } = segment;
  const method = memberTerm(referenceTerm([builder], start), 'appendInterpolation', start);
  const call = callTerm(method, precheckArguments(segment.args, context), segment);
  const checked = checkTerm(call, context, undefined, 'none');
  if (call.args.length === 1) checkOptionalInterpolation(call.args[0].value, checked);
  return checked;
}
