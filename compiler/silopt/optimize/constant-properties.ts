/** A `let` property whose initial value is a number has that value in every instance. */
import { moduleOf } from '../../ast/decl-queries';
import type { NominalDecl, VarDecl } from '../../ast/decls';
import type { TypedFloatLiteral, TypedIntegerLiteral } from '../../ast/typed/exprs';
import { request } from '../../basic/request';
import { initialValueOf } from '../../sema/body/bindings';
import { storedPropertiesOf } from '../../sema/decls/members';
import type { Instruction } from '../../sil/instructions';
import { objectTypeOf } from '../../sil/types';
import { rewritten } from '../transform/make';

type Literal = TypedIntegerLiteral | TypedFloatLiteral;

function literalOf({ isLet, entry }: VarDecl): Literal | undefined {
  const value = isLet && entry?.initializer ? initialValueOf(entry)?.value : undefined;
  return value?.kind === 'integerLiteral' || value?.kind === 'floatLiteral' ? value : undefined;
}

const literalsOf = request('constant properties', (decl: NominalDecl): (Literal | undefined)[] =>
  moduleOf(decl).origin === 'source' ? storedPropertiesOf(decl).map(literalOf) : [],
);

/** The constant to replace `read` with, which is a `field` or a `load_copy`. */
export function foldConstantProperty(read: Instruction): Instruction[] | undefined {
  const step = read.op === 'field' ? read : read.operands[0].definition;
  if (step?.op !== 'field' && step?.op !== 'field_address' && step?.op !== 'property_address')
    return undefined;
  const { type } = step.operands[0];
  const owner = step.op === 'field_address' ? objectTypeOf(type) : type;
  const literal = owner.kind === 'nominal' ? literalsOf(owner.decl).at(step.detail) : undefined;
  if (literal?.type !== read.results[0].type) return undefined;
  return [
    literal.kind === 'integerLiteral'
      ? rewritten(read, 'integer', literal.value, [])
      : rewritten(read, 'float', literal.value, []),
  ];
}
