/** Writes recipes: the byte code from which runtime-c/recipes.c makes type metadata. */
import type { AssociatedTypeDecl, NominalDecl, ProtocolDecl } from '../ast/decls';
import type { GenericEnvironment, GenericSignature } from '../ast/generics';
import {
  type ExistentialType,
  type FunctionType,
  type Type,
  type TypeParameter,
  voidType,
} from '../ast/types';
import { internalError } from '../basic/errors';
import type { OpaqueOwner } from '../sema/body/opaque';
import { associatedTypesOf, isMarkerProtocol } from '../sema/decls/protocols';
import { isClassBound } from '../sema/generics/existentials';
import { FunctionFlags, ParameterFlags, RecipeCode } from './abi';
import { descriptorOf } from './descriptors';
import type { Operand } from './ir-builder';
import { type Constant, type IRModule, bytesConstant, constant } from './ir-module';
import { writePackType } from './pack-recipes';
import { type Slot, importedConstant } from './slots';

function parameterFlagsOf({
  ownership,
  isVariadic,
  isAutoclosure,
}: FunctionType['params'][number]): number {
  return (
    (ownership === 'inout' ? ParameterFlags.InOut : 0) |
    (ownership === 'consuming' ? ParameterFlags.Owned : 0) |
    (ownership === 'borrowing' ? ParameterFlags.Shared : 0) |
    (isVariadic ? ParameterFlags.Variadic : 0) |
    (isAutoclosure ? ParameterFlags.Autoclosure : 0)
  );
}

export class RecipeWriter {
  private code: number[] = [];
  private readonly references: Operand[] = [];

  /**
   * The runtime supplies an argument for each parameter of `generics`, and then for each of
   * `openings`.
   */
  constructor(
    private readonly module: IRModule,
    private readonly generics: GenericSignature,
    private readonly openings: readonly number[] = [],
  ) {}

  number(value: number): void {
    for (; value >= 0x80; value >>>= 7) this.code.push((value & 0x7f) | 0x80);
    this.code.push(value);
  }

  text(value: string): void {
    this.code.push(...Buffer.from(value), 0);
  }

  slot(slot: Slot): void {
    this.number(typeof slot === 'number' ? slot + 1 : 0);
    if (typeof slot !== 'number') this.reference(slot);
  }

  descriptor(decl: NominalDecl): void {
    this.reference(descriptorOf(this.module, decl));
  }

  private reference(symbol: Operand): void {
    const index = this.references.indexOf(symbol);
    this.number(index >= 0 ? index : this.references.push(symbol) - 1);
  }

  /** Puts the length in bytes before what `write` adds. */
  measured(write: () => void): void {
    const outer = this.code;
    const inner: number[] = (this.code = []);
    write();
    this.code = outer;
    this.number(inner.length);
    for (const byte of inner) outer.push(byte);
  }

  types(types: readonly Type[]): void {
    this.number(types.length);
    for (const type of types) this.type(type);
  }

  optionalType(type: Type | undefined): void {
    this.number(type ? 1 : 0);
    if (type) this.type(type);
  }

  /** A lowered type, contextual or interface. */
  type(type: Type): void {
    switch (type.kind) {
      case 'nominal':
        this.number(RecipeCode.Nominal);
        this.descriptor(type.decl);
        return type.args.forEach((arg) => this.type(arg));
      case 'tuple':
        this.number(RecipeCode.Tuple);
        this.measured(() => type.labels.forEach((label) => this.text(label)));
        return this.types(type.elements);
      case 'function':
        return this.functionType(type);
      case 'pack':
      case 'expansion':
      case 'packElement':
      case 'packTuple':
        return writePackType(this, type);
      case 'existential':
        return this.existential(type);
      case 'genericParam':
      case 'member':
        return this.parameter(type, undefined);
      case 'archetype':
        return this.parameter(type.interfaceType, type.environment);
      case 'metatype':
        return this.wrapper(RecipeCode.Metatype, type.instance);
      case 'existentialMetatype':
        return this.wrapper(RecipeCode.ExistentialMetatype, type.instance);
      case 'box':
        return this.wrapper(RecipeCode.Box, type.object);
      case 'weak':
        return this.wrapper(RecipeCode.Weak, type.object);
      case 'unowned':
        return this.wrapper(RecipeCode.Unowned, type.object);
      case 'unmanaged':
        return this.wrapper(RecipeCode.Unmanaged, type.object);
      case 'address':
        // Only the layout matters, in a closure's context.
        return this.wrapper(RecipeCode.Unmanaged, voidType);
      default:
        return internalError(`a ${type.kind} type has no metadata`);
    }
  }

  private wrapper(code: number, wrapped: Type): void {
    this.number(code);
    this.type(wrapped);
  }

  private associatedType(decl: AssociatedTypeDecl): void {
    const protocol = decl.parent as ProtocolDecl;
    this.descriptor(protocol);
    this.number(associatedTypesOf(protocol).indexOf(decl));
  }

  private parameter(type: TypeParameter, environment: GenericEnvironment | undefined): void {
    if (type.kind === 'member') {
      this.number(RecipeCode.Member);
      this.associatedType(type.associatedType ?? internalError(`'${type.name}' is unresolved`));
      const { base } = type;
      return base.kind === 'member' || base.kind === 'genericParam'
        ? this.parameter(base, environment)
        : this.type(base);
    }
    if (environment?.kind === 'opened') {
      const outer = environment.outerArgs[environment.signature.params.indexOf(type)];
      if (outer) return this.type(outer);
      this.number(RecipeCode.Opened);
      return this.number(this.openings.length - 1 - this.openings.indexOf(environment.opening));
    }
    if (environment?.kind === 'opaque') {
      const { decl, outerArgs, signature } = environment;
      const position = signature.params.indexOf(type);
      if (position < outerArgs.length) return this.type(outerArgs[position]);
      this.number(RecipeCode.Opaque);
      this.reference(
        importedConstant(this.module, { kind: 'opaqueTypeDescriptor', decl: decl as OpaqueOwner }),
      );
      this.types(outerArgs);
      return this.number(position - outerArgs.length);
    }
    const index = this.generics.params.indexOf(type);
    if (index < 0) internalError(`generic parameter ${type.depth}.${type.index} is not in scope`);
    this.number(RecipeCode.Parameter);
    this.number(index);
  }

  private functionType(type: FunctionType): void {
    const hasPack = type.params.some((param) => param.type.kind === 'expansion');
    this.number(hasPack ? RecipeCode.PackFunction : RecipeCode.Function);
    this.measured(() => {
      const throws = type.thrown ? FunctionFlags.Throws : 0;
      this.number(
        throws |
          (type.isAsync ? FunctionFlags.Async : 0) |
          (type.convention === 'c' ? FunctionFlags.C : 0),
      );
      for (const param of type.params) this.number(parameterFlagsOf(param));
    });
    this.types([
      ...type.params.map((param) => param.type),
      type.result,
      ...(type.thrown ? [type.thrown] : []),
    ]);
  }

  private existential(type: ExistentialType): void {
    const protocols = type.protocols.filter((protocol) => !isMarkerProtocol(protocol));
    this.number(RecipeCode.Existential);
    for (const flag of [isClassBound(type), type.isAnyObject, type.superclass])
      this.number(flag ? 1 : 0);
    this.number(protocols.length);
    this.number(type.constraints.length);
    for (const protocol of protocols) this.descriptor(protocol);
    for (const { associatedType } of type.constraints) {
      this.associatedType(associatedType);
      this.text(associatedType.name);
    }
    if (type.superclass) this.type(type.superclass);
    for (const constraint of type.constraints) this.type(constraint.type);
  }

  /** The fields of the `Recipe` record. */
  fields(): Constant[] {
    const references = this.references.map((symbol) => constant('ptr', symbol));
    return [constant('i64', references.length), ...references, bytesConstant(this.code)];
  }
}
