/** The constant records that describe types and protocols to the runtime. */
import { moduleOf } from '../ast/decl-queries';
import type { ClassDecl, DeclContext, EnumDecl, NominalDecl, ProtocolDecl } from '../ast/decls';
import { type Type, boxType, isLibraryType, nominalType, tupleType } from '../ast/types';
import { during } from '../basic/errors';
import { alignmentOf } from '../sema/attributes/symbols';
import { superclassDeclOf, superclassOf } from '../sema/decls/classes';
import { copyabilityOf } from '../sema/decls/copyability';
import { casesOf, storedPropertiesOf } from '../sema/decls/members';
import { associatedTypesOf } from '../sema/decls/protocols';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { contextArgsOf } from '../sema/generics/substitute';
import { nominalOf } from '../sema/lookup/context';
import type { SILFunction } from '../sil/module';
import { hasDeinit, lowerType, payloadTypesOf, propertyTypesOf, scalarOf } from '../sil/types';
import { linkageOf } from '../symbols/linkage';
import { mangleEntity } from '../symbols/mangle';
import { NameCode, ScalarKind, TypeKind, libraryScalarKinds, protocolRoles } from './abi';
import { callAdapted } from './adapters';

import {
  conformanceList,
  conformancesListedBy,
  defaultWitnessTable,
  methodEntry,
} from './conformances';
import { linkageKeyword, valueDestructorOf } from './functions';
import { IRBuilder, type Operand } from './ir-builder';
import { type Constant, type IRModule, constant, recordConstant, symbolOperand } from './ir-module';
import { isRepeated } from './layout';
import { RecipeWriter } from './recipes';
import { callRuntime } from './runtime-functions';
import { ownSlotsOf, vtableOf } from './slots';

/** Whether other modules can refer to the descriptor of `decl`. */
export function isDescriptorPublic(decl: NominalDecl): boolean {
  return linkageOf({ kind: 'typeDescriptor', decl }) === 'public';
}

export function descriptorOf(module: IRModule, decl: NominalDecl): Operand {
  let symbol = module.descriptors.get(decl);
  if (symbol) return symbol;
  module.descriptors.set(
    decl,
    (symbol = symbolOperand(mangleEntity({ kind: 'typeDescriptor', decl }))),
  );
  if (moduleOf(decl) !== module.sil.decl) module.add(`${symbol} = external constant i8, align 8\n`);
  else
    module.later(() =>
      during(
        () => `describing '${decl.name}'`,
        () => defineDescriptor(module, decl, symbol),
      ),
    );
  return symbol;
}

function defineDescriptor(module: IRModule, decl: NominalDecl, symbol: Operand): void {
  const [outerName, ownName] = namePartsOf(decl);
  const fields = [
    constant('ptr', module.string(outerName + ownName)),
    constant('i32', Buffer.byteLength(outerName)),
    ...(decl.kind === 'protocol' ? protocolFields(module, decl) : nominalFields(module, decl)),
  ];
  module.defineData(
    symbol,
    isDescriptorPublic(decl) ? 'constant' : 'internal constant',
    recordConstant(fields),
  );
}

/**
 * The qualified name, cut before the type's own. Together they have a code for each generic
 * parameter.
 */
function namePartsOf(decl: NominalDecl): [string, string] {
  const countOf = (context: NominalDecl): number =>
    context.kind === 'protocol' ? 0 : genericSignatureOf(context).params.length;
  let context: DeclContext = decl.parent;
  while (context.kind !== 'sourceFile' && context.kind !== 'extension' && !('members' in context))
    context = context.parent;
  const outer = context.kind === 'sourceFile' ? undefined : nominalOf(context);
  let prefix = outer ? namePartsOf(outer).join('') : moduleOf(decl).name;
  const isConstrained = outer && genericSignatureOf(context) !== genericSignatureOf(outer);
  if (outer && (moduleOf(outer) !== moduleOf(decl) || isConstrained))
    prefix = `(extension in ${moduleOf(decl).name}):${prefix}`;
  const own = (decl.kind === 'protocol' ? [] : decl.genericParams).map(() => NameCode.Argument);
  // A local type also has the parameters of the functions around it.
  const hiddenCount = Math.max(0, countOf(decl) - own.length - (outer ? countOf(outer) : 0));
  return [
    `${prefix}${NameCode.HiddenArgument.repeat(hiddenCount)}.`,
    own.length > 0 ? `${decl.name}<${own.join(', ')}>` : decl.name,
  ];
}

function protocolFields(module: IRModule, decl: ProtocolDecl): Constant[] {
  const role = moduleOf(decl).name === 'Swift' ? protocolRoles.get(decl.name) : undefined;
  const conformances = conformancesListedBy(module, decl);
  const defaults = defaultWitnessTable(module, decl);
  const hasLists = conformances.length > 0 || defaults !== 'null';
  return [
    constant('i16', associatedTypesOf(decl).length),
    constant('i8', role ?? 0),
    constant('i8', hasLists ? 1 : 0),
    ...(hasLists
      ? [
          constant('i64', conformances.length),
          constant('ptr', conformanceList(module, conformances)),
          constant('ptr', defaults),
        ]
      : []),
  ];
}

function scalarKindOf(decl: NominalDecl, type: Type): number {
  const scalar = scalarOf(type);
  if (!scalar)
    return (isLibraryType(type, decl.name) && libraryScalarKinds.get(decl.name)) || ScalarKind.None;
  if ('bits' in scalar) return ScalarKind.Number + Math.ceil(Math.log2(scalar.bits / 8));
  return scalar.kind === 'bool'
    ? ScalarKind.Bool
    : scalar.kind === 'pointer'
      ? ScalarKind.Pointer
      : ScalarKind.Reference;
}

/** The descriptor's byte of bit fields. */
function valueTraitsOf(decl: NominalDecl, type: Type): number {
  const isNoncopyable = decl.kind !== 'class' && copyabilityOf(decl) === 'never';
  return (
    scalarKindOf(decl, type) | (+isNoncopyable << 4) | (Math.log2(alignmentOf(decl) ?? 1) << 5)
  );
}

function typeKindOf(decl: NominalDecl, type: Type): number {
  if (decl.kind === 'enum' && !isRepeated(type))
    return isLibraryType(type, 'Optional') ? TypeKind.Optional : TypeKind.Enum;
  return decl.kind === 'class' ? TypeKind.Class : TypeKind.Struct;
}

interface Field {
  readonly name: string;
  readonly type: Type | undefined;
}

function propertyFields(decl: NominalDecl, type: Type): Field[] {
  return storedPropertiesOf(decl).map((property, i) => ({
    name:
      storageOf(property).kind === 'lazy' ? `$__lazy_storage_$_${property.name}` : property.name,
    type: propertyTypesOf(type)[i],
  }));
}

function caseFields(decl: EnumDecl, type: Type): Field[] {
  return casesOf(decl).map(({ name, params }, i) => {
    const payload = payloadTypesOf(type)[i];
    const label = params.length === 1 ? params[0].label : undefined;
    if (!payload || !label) return { name, type: payload };
    // Reflection shows the label of a lone value, as a tuple with the same layout.
    if (payload.kind !== 'box') return { name, type: tupleType([payload], [label]) };
    return { name, type: boxType(tupleType([payload.object], [label])) };
  });
}

function nominalFields(module: IRModule, decl: NominalDecl): Constant[] {
  const generics = genericSignatureOf(decl);
  const type = nominalType(decl, contextArgsOf(generics));
  const fields = isRepeated(type)
    ? []
    : decl.kind === 'enum'
      ? caseFields(decl, type)
      : propertyFields(decl, type);
  const recipe = new RecipeWriter(module, generics);
  if (decl.kind === 'class') {
    const superclass = superclassOf(decl);
    recipe.optionalType(superclass && lowerType(superclass));
  }
  for (const field of fields) {
    recipe.text(field.name);
    recipe.optionalType(field.type);
  }
  const conformances = conformancesListedBy(module, decl);
  return [
    constant('i8', typeKindOf(decl, type)),
    constant('i8', valueTraitsOf(decl, type)),
    constant('i16', generics.params.length),
    constant('i32', fields.length),
    constant('i32', conformances.length),
    constant('ptr', module.privateConstant('fields', recordConstant(recipe.fields()))),
    constant('ptr', conformanceList(module, conformances)),
    ...(decl.kind === 'class'
      ? classFields(module, decl)
      : [constant('ptr', hasDeinit(type) ? valueDestructorOf(module, decl) : 'null')]),
  ];
}

/**
 * The function that ends the life of an object of the class: it runs `destructor` and frees the
 * memory.
 */
function defineDeallocator(module: IRModule, decl: ClassDecl, destructor: SILFunction): Operand {
  const entity = { kind: 'deallocator', decl } as const;
  const symbol = symbolOperand(mangleEntity(entity));
  const builder = new IRBuilder(module);
  const [object, environment] = [builder.newRegister(), builder.newRegister()];
  const args = [{ pieces: [object] }];
  callAdapted(builder, destructor, {
    args,
    resultAddress: undefined,
    errorAddress: 'null',
    environment,
  });
  callRuntime(builder, 'deallocateObject', object);
  builder.return([], []);
  builder.finish(
    `${linkageKeyword(linkageOf(entity))}void ${symbol}(ptr ${object}, ptr ${environment}) nounwind`,
  );
  return symbol;
}

function classFields(module: IRModule, decl: ClassDecl): Constant[] {
  const { entries, destructor } = vtableOf(module.sil, decl);
  const own = [...entries].filter(([, { owner }]) => owner === decl);
  const superclass = superclassDeclOf(decl);
  return [
    constant('ptr', defineDeallocator(module, decl, destructor)),
    constant('ptr', superclass ? descriptorOf(module, superclass) : 'null'),
    constant('i32', ownSlotsOf(module.sil, decl).size),
    constant('i32', own.length),
    ...own.flatMap(([method, { target }]) => methodEntry(module, method, target)),
  ];
}
