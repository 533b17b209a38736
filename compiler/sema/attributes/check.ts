/** Where each attribute may stand. */
import {
  type Attribute,
  type CustomAttribute,
  findAttribute,
  hasAttribute,
} from '../../ast/attributes';
import { isFunctionDecl, isLocalDecl, isStaticDecl } from '../../ast/decl-queries';
import type { Decl, DeclContext } from '../../ast/decls';
import { type Message, diagnose, unsupported } from '../../basic/diagnostics';
import { describeKind } from '../decls/describe';
import { declaredTypeOf } from '../decls/interface-type';
import { referencedNominals } from '../lookup/referenced-decls';
import { placeholderOpener } from '../types/resolution';
import { resolveTypeInBody } from '../types/resolve';
import { errors } from './diagnostics';
import { attributeProblem } from './rules';

type Kinds = readonly Decl['kind'][];

const concreteTypes: Kinds = ['struct', 'enum', 'class'];
const code: Kinds = ['func', 'init', 'deinit', 'accessor', 'var', 'subscript'];

const lifetimeHolders: Kinds = [...concreteTypes, 'func', 'var', 'param'];

/** The kinds of declaration that take each attribute. Those not listed go anywhere. */
const allowedKinds = new Map<string, Kinds>([
  ['_compilerInitialized', ['var']],
  ['_eagerMove', lifetimeHolders],
  ['_noEagerMove', lifetimeHolders],
  ['_moveOnly', ['struct', 'enum']],
  ['_nonoverride', ['func', 'init', 'var', 'subscript', 'accessor', 'associatedType']],
  ['_alignment', ['struct', 'enum']],
  ['_implements', ['func', 'init', 'var', 'subscript', 'typeAlias']],
  ['discardableResult', ['func', 'init', 'accessor', 'macro']],
  ['_dynamicReplacement', ['func', 'init', 'var', 'binding', 'subscript']],
  ['dynamicCallable', [...concreteTypes, 'protocol']],
  ['dynamicMemberLookup', [...concreteTypes, 'protocol']],
  ['export', code],
  ['frozen', ['struct', 'enum']],
  ['globalActor', concreteTypes],
  ['inlinable', code],
  ['inline', code],
  ['main', [...concreteTypes, 'extension']],
  ['propertyWrapper', concreteTypes],
  ['requires_stored_property_inits', ['class']],
  ['resultBuilder', concreteTypes],
  ['rethrows', ['protocol']],
  ['Sendable', ['func', 'init', 'accessor']],
  ['testable', ['import']],
  ['unknown', []],
  ['warn_unqualified_access', ['func']],
]);

/** Ignoring one of these would change what the program does. */
const unsupportedAttributes = ['_rawLayout', 'derivative', 'differentiable'];

const repeatableAttributes = [
  'available',
  'attached',
  'backDeployed',
  '_semantics',
  '_specialize',
  'specialized',
  '_effects',
  '_spi',
  '_lifetime',
  '_expose',
  '_extern',
  '_originallyDefinedIn',
  '_documentation',
];

const typeAttributes = ['autoclosure', 'convention', 'escaping', 'retroactive', 'unchecked'];

function builderProblem(decl: Decl, name: string, { args }: CustomAttribute): Message | undefined {
  if (args) return errors.builderWithArguments();
  const isStoredField = decl.kind === 'var' && decl.parent.kind === 'struct' && !isStaticDecl(decl);
  const hasCode =
    decl.kind === 'var'
      ? decl.accessors.length > 0 || isStoredField
      : ['func', 'subscript', 'accessor'].includes(decl.kind);
  if (decl.kind !== 'param')
    return hasCode ? undefined : errors.misplacedAttribute(name, describeKind(decl));
  const isAutoclosure =
    decl.type?.kind === 'attributedType' && hasAttribute(decl.type, 'autoclosure');
  return isAutoclosure ? errors.misplacedAttribute(name, 'autoclosure parameter') : undefined;
}

function lastBuilderOf({ attributes }: Decl, context: DeclContext): CustomAttribute | undefined {
  return attributes.findLast(
    ({ custom }) =>
      custom &&
      referencedNominals(custom.type, context).decls.some((decl) =>
        hasAttribute(decl, 'resultBuilder'),
      ),
  )?.custom;
}

function checkCustom(decl: Decl, { start, name }: Attribute, custom: CustomAttribute): void {
  const context = decl.kind === 'param' || !('genericParams' in decl) ? decl.parent : decl;
  const [nominal] = referencedNominals(custom.type, context).decls;
  if (!nominal) {
    diagnose(start, errors.unknownAttribute(name));
  } else if (hasAttribute(nominal, 'propertyWrapper')) {
    if (decl.kind === 'param' && !isFunctionDecl(decl.parent))
      unsupported(start, 'property wrappers on these parameters');
    else if (decl.kind !== 'var' && decl.kind !== 'param')
      diagnose(start, errors.misplacedAttribute(name, describeKind(decl)));
  } else if (hasAttribute(nominal, 'resultBuilder')) {
    const problem = builderProblem(decl, name, custom);
    if (problem) diagnose(start, problem);
    else if (lastBuilderOf(decl, context) !== custom)
      diagnose(start, errors.secondBuilder(describeKind(decl)));
    else
      resolveTypeInBody(
        custom.type,
        context,
        decl.kind === 'param' && !decl.type ? placeholderOpener : undefined,
      );
  } else if (!hasAttribute(nominal, 'globalActor')) {
    diagnose(start, errors.notAnAttribute(declaredTypeOf(nominal)));
  }
}

export function checkAttributes(decl: Decl): void {
  for (const attribute of decl.attributes) {
    const { name, start, custom } = attribute;
    if (custom) checkCustom(decl, attribute, custom);
    else if (name === 'objc' || name === 'objcMembers') diagnose(start, errors.noObjectiveC());
    else if (name === '_dynamicReplacement' && isLocalDecl(decl))
      diagnose(start, errors.misplacedAttribute(name, 'local declaration'));
    else if (unsupportedAttributes.includes(name)) unsupported(start, `'@${name}'`);
    else if (findAttribute(decl, name) !== attribute && !repeatableAttributes.includes(name))
      diagnose(start, errors.duplicateAttribute(name));
    else if (typeAttributes.includes(name)) diagnose(start, errors.typeAttribute(name));
    else if (allowedKinds.get(name)?.includes(decl.kind) === false) {
      diagnose(start, errors.misplacedAttribute(name, describeKind(decl)));
    } else {
      const problem = attributeProblem(decl, attribute);
      if (problem)
        diagnose(
          name === 'resultBuilder' || name === 'propertyWrapper' ? decl.location : start,
          problem,
        );
    }
  }
}
