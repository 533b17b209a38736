/** The values that stored properties have before an initializer's body runs. */
import { moduleOf } from '../ast/decl-queries';
import type { BindingEntry, VarDecl } from '../ast/decls';
import { type NominalType, tupleType } from '../ast/types';
import { makeTemporary } from '../sema/apply/build';
import { initialValueOf } from '../sema/body/bindings';
import { typeOfVariable } from '../sema/body/variables';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { storedPropertiesOf } from '../sema/decls/members';
import { genericSignatureOf } from '../sema/decls/signature';
import { hasInitialValue } from '../sema/decls/storage';
import { referenceTerm } from '../sema/solver/terms';
import { wrapValue, wrapperExpansionOf } from '../sema/synthesis/property-wrappers';
import type { SILFunction, Signature } from '../sil/module';
import { OptionalCase, propertyTypesOf } from '../sil/types';
import { emitApply, functionTarget } from './apply';
import { emitReturn } from './bodies';
import { type Managed, manage, take } from './cleanups';
import { emitFull, makeAggregate, splitAggregate } from './expressions';
import { defineFunction, defineOrImport, memoizedFunction } from './functions';
import { bindPattern } from './patterns';
import { contextualType, exportedSignature, plainSignature } from './signatures';
import type { Emitter, ModuleEmitter } from './state';
import { initializeVariable, isLazy, manageParameters, toStorage } from './variables';

/** Computes the value of the binding whose first variable is the stored property `decl`. */
export function initialValueFor(module: ModuleEmitter, decl: VarDecl): SILFunction {
  const generics = genericSignatureOf(decl);
  const signature = (): Signature => {
    const types = decl.entry!.variables.map((each) =>
      contextualType(generics, interfaceTypeOf(each)),
    );
    return exportedSignature(decl, plainSignature(generics, [], tupleType(types)));
  };
  return memoizedFunction(module, decl, 'initialValue', () =>
    defineOrImport(module, { kind: 'initialValue', decl }, signature, (emitter) => {
      const values = emitEntryInline(emitter, decl.entry!);
      const { result } = emitter.fn.signature;
      emitReturn(
        emitter,
        values.length === 1 ? take(emitter, values[0]) : makeAggregate(emitter, values, result),
      );
    }),
  );
}

function emitEntryInline(emitter: Emitter, entry: BindingEntry): Managed[] {
  const { pattern, value } = initialValueOf(entry);
  const values: Managed[] = [];
  bindPattern(emitter, pattern, manage(emitter, emitFull(emitter, value!)), (_, variable, part) => {
    values[entry.variables.indexOf(variable)] = part;
  });
  return values;
}

/** The initial value of each variable of `entry`. */
function emitEntry(emitter: Emitter, entry: BindingEntry, type: NominalType): Managed[] {
  const [first] = entry.variables;
  // The expression's types are those of the type's own generic context.
  if (moduleOf(first).origin === 'source' && genericSignatureOf(first) === emitter.generics) {
    return emitEntryInline(emitter, entry);
  }
  const target = functionTarget(initialValueFor(emitter.module, first), type.args);
  const whole = manage(emitter, emitApply(emitter, target, []));
  return entry.variables.length === 1 ? [whole] : splitAggregate(emitter, whole);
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
    emitEntry(emitter, entry, type).forEach((part, i) => {
      const variable = entry.variables[i];
      const index = properties.indexOf(variable);
      if (!given.includes(variable)) receive(index, toStorage(emitter, part, storageTypes[index]));
    });
  });
}

/** Wraps a value of the property `decl`, which has wrappers, as its storage. */
export function backingInitializerFor(module: ModuleEmitter, decl: VarDecl): SILFunction {
  const expansion = wrapperExpansionOf(decl)!;
  const generics = genericSignatureOf(decl);
  const [given, stored] = [decl, expansion.backing].map((each) =>
    contextualType(generics, interfaceTypeOf(each)),
  );
  const signature = plainSignature(generics, [{ type: given, convention: 'owned' }], stored);
  const { location } = decl;
  const { context } = expansion.backing.entry!;
  const entity = { kind: 'backingInitializer', decl } as const;
  return defineFunction(module, entity, signature, location, (emitter) => {
    const value = makeTemporary('let', '$value', typeOfVariable(decl), location, context);
    initializeVariable(emitter, value, manageParameters(emitter)[0]);
    const wrapper = wrapValue(expansion, referenceTerm([value], location), context);
    emitReturn(emitter, emitFull(emitter, wrapper));
  });
}
