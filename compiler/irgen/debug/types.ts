/** Describes Swift types to debuggers. */
import type { EnumDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import { type NominalType, type Type, isLibraryType, tupleType, voidType } from '../../ast/types';
import { superclassOfType } from '../../sema/decls/classes';
import { casesOf, storedPropertiesOf } from '../../sema/decls/members';
import {
  type Scalar,
  fieldTypesOf,
  lowerType,
  payloadTypesOf,
  propertyTypesOf,
  scalarOf,
} from '../../sil/types';
import { ExistentialLayout, ObjectLayout } from '../abi';
import { tagValueOf } from '../enums';
import { type IRModule, quoted } from '../ir-module';
import {
  type Layout,
  instanceLayoutOf,
  isRepeated,
  layoutOf,
  repeatCountOf,
  strideOf,
} from '../layout';
import type { Node } from './debug-info';

/** Polymorphic recursion, as in a list of ever deeper pairs, has no last type. */
const longestName = 300;

function encodingOf(scalar: Scalar): string {
  if (scalar.kind === 'integer') return scalar.isSigned ? 'DW_ATE_signed' : 'DW_ATE_unsigned';
  return scalar.kind === 'float'
    ? 'DW_ATE_float'
    : scalar.kind === 'bool'
      ? 'DW_ATE_boolean'
      : 'DW_ATE_unsigned';
}

function pointerTo(pointee: Node | undefined): string {
  return `!DIDerivedType(tag: DW_TAG_pointer_type, baseType: ${pointee ?? 'null'}, size: 64)`;
}

function structure(name: string, size: number, members: readonly string[], more = ''): string {
  const fields = `name: ${quoted(name)}, size: ${8 * size}, elements: !{${members.join(', ')}}${more}`;
  return `distinct !DICompositeType(tag: DW_TAG_structure_type, ${fields})`;
}

function member(name: string, type: Node, offset: number, more = ''): string {
  return `!DIDerivedType(tag: DW_TAG_member, name: ${quoted(name)}, baseType: ${type}, offset: ${8 * offset}${more})`;
}

/** What the storage of one of the library's collections is an array of, if that has a known size. */
function elementTypeOf(type: NominalType): Type | undefined {
  if (type.args.some((arg) => layoutOf(arg).kind === 'dynamic')) return undefined;
  if (isLibraryType(type, 'Array')) return type.args[0];
  if (isLibraryType(type, 'Set')) return tupleType([type.args[0], voidType], ['key', 'value']);
  return isLibraryType(type, 'Dictionary') ? tupleType(type.args, ['key', 'value']) : undefined;
}

export class TypeDescriptions {
  private readonly nodes = new Map<Type, Node>();

  constructor(private readonly module: IRModule) {}

  /** Nothing for a type whose layout is known only at run time. */
  describe(type: Type): Node | undefined {
    let node = this.nodes.get(type);
    if (node || layoutOf(type).kind === 'dynamic') return node;
    this.nodes.set(type, (node = this.module.newNode()));
    this.module.add(`${node} = ${this.definitionOf(type)}\n`);
    return node;
  }

  private definitionOf(type: Type): string {
    const layout = layoutOf(type);
    const name =
      type.kind === 'nominal' || type.kind === 'tuple' || type.kind === 'existential'
        ? printType(type)
        : type.kind;
    if (name.length > longestName) return structure(name, layout.size, []);
    switch (type.kind) {
      case 'nominal':
        return this.nominal(type, name, layout);
      case 'tuple':
        return structure(
          name,
          layout.size,
          this.members(
            type.labels.map((label, i) => label || `_${i}`),
            type.elements,
            layout,
          ),
        );
      case 'box': {
        const contents = this.describe(type.object);
        const members = contents ? [member('value', contents, ObjectLayout.HeaderSize)] : [];
        return pointerTo(
          this.module.node(
            structure(name, ObjectLayout.HeaderSize + layoutOf(type.object).size, members),
          ),
        );
      }
      case 'existential':
        if (layout.size === 8) return pointerTo(undefined);
        return structure(name, layout.size, [
          member('_type', this.module.node(pointerTo(undefined)), ExistentialLayout.Type),
        ]);
      default:
        return layout.size === 8 ? pointerTo(undefined) : structure(name, layout.size, []);
    }
  }

  private nominal(type: NominalType, name: string, layout: Layout): string {
    if (type.decl.kind === 'class') {
      const { size } = instanceLayoutOf(type);
      return pointerTo(this.module.node(structure(name, size, this.properties(type))));
    }
    if (isRepeated(type)) {
      const count = repeatCountOf(type)!;
      const element = `baseType: ${this.describe(type.args[1])!}, size: ${8 * layout.size}`;
      const stride = strideOf(layoutOf(type.args[1]));
      return `!DICompositeType(tag: DW_TAG_array_type, ${element}, elements: !{!DISubrange(count: ${count}, stride: ${stride})})`;
    }
    if (type.decl.kind === 'enum') return this.enumeration(type, name, layout);
    const scalar = scalarOf(type);
    if (scalar?.kind === 'pointer') return pointerTo(type.args[0] && this.describe(type.args[0]));
    if (scalar)
      return `!DIBasicType(name: ${quoted(name)}, size: ${8 * layout.size}, encoding: ${encodingOf(scalar)})`;
    const names = storedPropertiesOf(type.decl).map((property) => property.name);
    const element = elementTypeOf(type);
    // The pretty printers find the type of the elements here.
    const elements = element
      ? [member('_elements', this.module.node(pointerTo(this.slot(element))), 0)]
      : [];
    return structure(name, layout.size, [
      ...this.members(names, fieldTypesOf(type), layout),
      ...elements,
    ]);
  }

  /** A value with its padding, as it lies in an array. */
  private slot(type: Type): Node {
    return this.module.node(
      structure('', strideOf(layoutOf(type)), [member('value', this.describe(type)!, 0)]),
    );
  }

  private members(names: readonly string[], types: readonly Type[], { offsets }: Layout): string[] {
    return offsets.flatMap((offset, i) => {
      const type = this.describe(types[i]);
      return type ? [member(names[i], type, offset)] : [];
    });
  }

  private properties(type: NominalType): string[] {
    const superclass = superclassOfType(type);
    const names = storedPropertiesOf(type.decl).map((property) => property.name);
    return [
      ...(superclass ? this.properties(lowerType(superclass) as NominalType) : []),
      ...this.members(names, propertyTypesOf(type), instanceLayoutOf(type)),
    ];
  }

  private enumeration(type: NominalType, name: string, layout: Layout): string {
    const { module } = this;
    const names = casesOf(type.decl as EnumDecl).map((element) => element.name);
    const payloads = payloadTypesOf(type);
    const { offset, width } = layout.tag;
    if (width === 0 || names.length < 2) return structure(name, layout.size, []);
    const tagType = `!DIBasicType(name: "tag", size: ${8 * width}, encoding: DW_ATE_unsigned)`;
    if (payloads.every((payload) => !payload)) {
      const cases = names.map(
        (caseName, i) => `!DIEnumerator(name: ${quoted(caseName)}, value: ${i}, isUnsigned: true)`,
      );
      const fields = `name: ${quoted(name)}, baseType: ${tagType}, size: ${8 * width}, elements: !{${cases.join(', ')}}`;
      return `!DICompositeType(tag: DW_TAG_enumeration_type, ${fields})`;
    }
    const empty = module.node(structure('()', 0, []));
    const variants = payloads.map((payload, i) => {
      // The case without a tag of its own is the default.
      const tag = i === layout.payloadCase ? '' : `, extraData: i64 ${tagValueOf(layout, i)}`;
      return member(names[i], (payload && this.describe(payload)) ?? empty, 0, tag);
    });
    const discriminator = module.node(
      member('', module.node(tagType), offset, ', flags: DIFlagArtificial'),
    );
    const part = module.node(
      `distinct !DICompositeType(tag: DW_TAG_variant_part, size: ${8 * layout.size}, ` +
        `elements: !{${variants.join(', ')}}, discriminator: ${discriminator})`,
    );
    return structure(name, layout.size, [part]);
  }
}
