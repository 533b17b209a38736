/** The values that stored properties have before an initializer's body runs. */
import type { BindingEntry, VarDecl } from '../ast/decls';
import type { TypedExpr } from '../ast/typed/exprs';
import type { NominalType } from '../ast/types';
import { initialValueOf } from '../sema/body/bindings';
import { storedPropertiesOf } from '../sema/decls/members';
import { genericSignatureOf } from '../sema/decls/signature';
import { hasInitialValue } from '../sema/decls/storage';
import type { Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import { OptionalCase, lowerType, propertyTypesOf } from '../sil/types';
import { emitApply, functionTarget } from './apply';
import { emitReturn } from './bodies';
import { type Managed, manage } from './cleanups';
import { emitFull } from './expressions';
import { defineFunction, memoizedFunction } from './functions';
import { bindPattern } from './patterns';
import { plainSignature } from './signatures';
import type { Emitter, ModuleEmitter } from './state';
import { isLazy, toStorage } from './variables';

function initialValueFunction(module: ModuleEmitter, decl: VarDecl, value: TypedExpr): SILFunction {
  return memoizedFunction(module, decl, 'initialValue', () => {
    const signature = plainSignature(genericSignatureOf(decl), [], lowerType(value.type));
    return defineFunction(
      module,
      { kind: 'initialValue', decl },
      signature,
      decl.location,
      (emitter) => emitReturn(emitter, emitFull(emitter, value)),
    );
  });
}

function emitInitialValue(
  emitter: Emitter,
  decl: VarDecl,
  value: TypedExpr,
  type: NominalType,
): Value {
  // The expression's types are those of the type's own generic context.
  if (genericSignatureOf(decl) === emitter.generics) return emitFull(emitter, value);
  return emitApply(
    emitter,
    functionTarget(initialValueFunction(emitter.module, decl, value), type.args),
    [],
  );
}

/**
 * Evaluates the initial values of the stored properties of `type`, but for those that are `given`,
 * and hands each to `receive` with its position, in the form that it is stored in.
 */
export function emitInitialValues(
  emitter: Emitter,
  type: NominalType,
  given: readonly VarDecl[],
  receive: (index: number, value: Managed) => void,
): void {
  const properties = storedPropertiesOf(type.decl);
  const storageTypes = propertyTypesOf(type);
  const done = new Set<BindingEntry>();
  properties.forEach((property, position) => {
    const entry = property.entry!;
    if (given.includes(property) || done.has(entry)) return;
    if (isLazy(property)) {
      return receive(
        position,
        manage(emitter, emitter.builder.enum(storageTypes[position], OptionalCase.None)),
      );
    }
    if (!hasInitialValue(property)) return;
    done.add(entry);
    const { pattern, value } = initialValueOf(entry);
    const whole = manage(emitter, emitInitialValue(emitter, entry.variables[0], value!, type));
    bindPattern(emitter, pattern, whole, (_, variable, part) => {
      const index = properties.indexOf(variable);
      if (!given.includes(variable)) receive(index, toStorage(emitter, part, storageTypes[index]));
    });
  });
}
