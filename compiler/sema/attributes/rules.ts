/** What each attribute demands of its declaration, beyond its kind. */
import { type Attribute, findAttribute, hasAttribute, hasModifier } from '../../ast/attributes';
import {
  findAccessor,
  fullNameOf,
  isStaticDecl,
  memberContextOf,
  moduleOf,
  paramsOf,
} from '../../ast/decl-queries';
import type { Decl, ValueDecl, VarDecl } from '../../ast/decls';
import { type Type, optionalPayload } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { implementsProblem } from '../conformance/implements';
import { conformsTo } from '../conformance/lookup';
import { isFinal, upcastTo } from '../decls/classes';
import { describeKind } from '../decls/describe';
import { interfaceTypeOf } from '../decls/interface-type';
import { findAssociatedType } from '../decls/protocols';
import { contextualSelfTypeOf, isInstanceMember } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { mapIntoContext, memberTypeOf } from '../generics/substitute';
import { findKnownNominal, knownProtocol } from '../known';
import { accessLevelOf, accessRanks, effectiveAccessOf, lowerAccess } from '../lookup/access';
import { owningNominalOf } from '../lookup/context';
import { lookupMember } from '../lookup/members';
import { checkAvailableAttribute, isUnavailable } from './availability';
import { errors } from './diagnostics';
import { hasFixedLayout, isUsableFromInline } from './inlinable';
import { specializeProblem } from './specialize';
import {
  alignmentProblem,
  exportProblem,
  exposeProblem,
  externProblem,
  placementProblem,
} from './symbols';

function nameOf(decl: Decl): string {
  return 'name' in decl ? decl.name : decl.kind;
}

function membersNamed(decl: Decl, name: string): readonly ValueDecl[] {
  return 'members' in decl ? lookupMember(contextualSelfTypeOf(decl), name, decl) : [];
}

/** The contextual type of the one parameter of `member`, if it has the label `label`. */
function soleParameterType(member: ValueDecl, label: string): Type | undefined {
  const [param, other] = paramsOf(member);
  if (
    !param ||
    other ||
    param.label !== label ||
    param.isVariadic ||
    (isStaticDecl(member) && member.kind === 'func')
  )
    return undefined;
  return mapIntoContext(genericSignatureOf(member), interfaceTypeOf(param));
}

function isDynamicCallMethod(member: ValueDecl): boolean {
  const positional = soleParameterType(member, 'withArguments');
  if (positional) return conformsTo(positional, knownProtocol('ExpressibleByArrayLiteral'));
  const labelled = soleParameterType(member, 'withKeywordArguments');
  const protocol = knownProtocol('ExpressibleByDictionaryLiteral');
  if (!labelled || !conformsTo(labelled, protocol)) return false;
  return conformsTo(
    memberTypeOf(labelled, findAssociatedType(protocol, 'Key')!),
    knownProtocol('ExpressibleByStringLiteral'),
  );
}

function isDynamicMemberSubscript(member: ValueDecl): boolean {
  const type = soleParameterType(member, 'dynamicMember');
  if (!type) return false;
  const keyPath = findKnownNominal('KeyPath');
  return (
    conformsTo(type, knownProtocol('ExpressibleByStringLiteral')) ||
    (keyPath?.kind === 'class' && upcastTo(type, keyPath) !== undefined)
  );
}

/** The error stands on each subscript that falls short, or on the attribute if there is none. */
function dynamicMemberProblem(decl: Decl): Message | undefined {
  const subscripts = membersNamed(decl, 'subscript');
  if (subscripts.some(isDynamicMemberSubscript)) return undefined;
  const message = errors.missingDynamicMember(nameOf(decl));
  const own = subscripts.filter(({ parent }) => parent === decl);
  for (const { location } of own) diagnose(location, message);
  return own.length === 0 ? message : undefined;
}

function isStoredVariable(decl: Decl): boolean {
  return decl.kind === 'var' && storageOf(decl).hasStorage;
}

function inlinableProblem(decl: Decl, name: string): Message | undefined {
  if (isStoredVariable(decl)) return errors.notOnStoredProperty(name);
  if (decl.parent.kind === 'protocol' && name !== 'inlinable') return errors.notInProtocol(name);
  if (
    decl.kind === 'deinit' &&
    decl.parent.kind === 'class' &&
    moduleOf(decl).options.isResilient &&
    !hasFixedLayout(decl.parent)
  )
    return errors.inlinableDeinit();
  const level = accessLevelOf(decl);
  const isHidden = accessRanks[level] < accessRanks.internal && decl.kind !== 'deinit';
  return isHidden && name === 'inlinable'
    ? errors.needsVisibility(name, nameOf(decl), level)
    : undefined;
}

function usableFromInlineProblem(decl: Decl): Message | undefined {
  if (decl.parent.kind === 'protocol') return errors.notInProtocol('usableFromInline');
  const level = accessLevelOf(decl);
  if (level === 'internal' || level === 'package' || decl.kind === 'accessor') return undefined;
  return errors.usableFromInlineLevel(nameOf(decl), level);
}

function inlineProblem(decl: Decl, { arguments: texts }: Attribute): Message | undefined {
  if (texts.length !== 1 || !['never', 'always', '__always'].includes(texts[0])) {
    return errors.expectedArgument('inline', "'always' or 'never'");
  }
  if (texts[0] !== 'always') return undefined;
  if (findAttribute(decl, 'export')?.arguments[0] === 'interface')
    return errors.conflictingAttributes('inline(always)', 'export(interface)');
  if (!isFinal(decl) && decl.kind !== 'init') return errors.inlineNeedsFinal();
  return inlinableProblem(decl, 'inline(always)');
}

function exportKindProblem(decl: Decl, { arguments: texts }: Attribute): Message | undefined {
  if (texts.length !== 1 || !['interface', 'implementation'].includes(texts[0])) {
    return errors.expectedArgument('export', "'interface' or 'implementation'");
  }
  const rival = ['inlinable', 'usableFromInline', '_alwaysEmitIntoClient'].find((name) =>
    hasAttribute(decl, name),
  );
  return rival ? errors.conflictingAttributes('export', rival) : undefined;
}

function isAsAccessibleAs(member: ValueDecl, type: Decl): boolean {
  return (
    accessRanks[accessLevelOf(member)] >=
    accessRanks[lowerAccess(effectiveAccessOf(type), 'public')]
  );
}

function resultBuilderProblem(decl: Decl): Message | undefined {
  const methods = (name: string) =>
    membersNamed(decl, name).filter((member) => member.kind === 'func' && isStaticDecl(member));
  const hasBlock = (isUsable: (member: ValueDecl) => boolean) => {
    const labels = methods('buildPartialBlock')
      .filter(isUsable)
      .map((member) => paramsOf(member)[0]?.label);
    return (
      methods('buildBlock').some(isUsable) ||
      (labels.includes('first') && labels.includes('accumulated'))
    );
  };
  if (!hasBlock(() => true)) return errors.missingBuildBlock();
  return hasBlock((member) => isAsAccessibleAs(member, decl))
    ? undefined
    : errors.hiddenBuildBlock(nameOf(decl));
}

function propertyWrapperProblem(decl: Decl): Message | undefined {
  const property = membersNamed(decl, 'wrappedValue').find(
    (member): member is VarDecl => member.kind === 'var' && isInstanceMember(member),
  );
  if (!property) return errors.missingWrappedValue(nameOf(decl));
  const getter = findAccessor(property, 'get');
  if (getter && (getter.effects.isAsync || getter.effects.throws !== 'none'))
    diagnose(getter.location, errors.effectfulWrappedValue());
  const initializers = membersNamed(decl, 'init').filter(
    (member) => !member.isImplicit && paramsOf(member)[0]?.label === 'wrappedValue',
  );
  for (const member of [property, ...membersNamed(decl, 'projectedValue'), ...initializers]) {
    if (member.location && member.parent === decl && !isAsAccessibleAs(member, decl))
      diagnose(member.location, errors.hiddenWrappedValue(fullNameOf(member), accessLevelOf(decl)));
  }
  return undefined;
}

function isUninitializedConstant(decl: Decl): boolean {
  return (
    decl.kind === 'var' &&
    decl.isLet &&
    decl.parent.kind === 'class' &&
    !isStaticDecl(decl) &&
    !decl.entry?.initializer &&
    !optionalPayload(interfaceTypeOf(decl))
  );
}

/** What is wrong with the built-in `attribute` on `decl`, which is of a kind that may have it. */
export function attributeProblem(decl: Decl, attribute: Attribute): Message | undefined {
  const { name } = attribute;
  switch (name) {
    case 'available': {
      checkAvailableAttribute(attribute);
      const isStoredProperty =
        isStoredVariable(decl) && memberContextOf(decl) && !isStaticDecl(decl);
      return isStoredProperty && attribute.arguments.includes('unavailable') && isUnavailable(decl)
        ? errors.unavailableStoredProperty()
        : undefined;
    }
    case 'inlinable':
    case '_transparent':
      return inlinableProblem(decl, name);
    case 'usableFromInline':
      return usableFromInlineProblem(decl);
    case 'frozen':
      return decl.kind === 'enum' || isUsableFromInline(decl) || !moduleOf(decl).options.isResilient
        ? undefined
        : errors.frozenNeedsVisibility(nameOf(decl));
    case 'inline':
      return inlineProblem(decl, attribute);
    case 'export':
      return exportKindProblem(decl, attribute);
    case '_specialize':
    case 'specialized':
      return specializeProblem(decl, attribute);
    case 'c':
    case 'cdecl':
    case '_cdecl':
      return exportProblem(decl, attribute);
    case '_alignment':
      return alignmentProblem(attribute);
    case '_implements':
      return implementsProblem(decl, attribute);
    case '_expose':
      return exposeProblem(decl, attribute);
    case '_extern':
      return externProblem(decl, attribute);
    case 'section':
    case '_section':
    case 'used':
    case '_used':
      return placementProblem(decl, attribute);
    case 'safe':
      return hasAttribute(decl, 'unsafe')
        ? errors.conflictingAttributes('safe', 'unsafe')
        : undefined;
    case 'dynamicMemberLookup':
      return dynamicMemberProblem(decl);
    case 'dynamicCallable':
      return membersNamed(decl, 'dynamicallyCall').some(isDynamicCallMethod)
        ? undefined
        : errors.missingDynamicCall(nameOf(decl));
    case '_compilerInitialized':
      return isUninitializedConstant(decl) ? undefined : errors.needsUninitializedConstant();
    case '_eagerMove':
    case '_noEagerMove':
      if (name === '_eagerMove' && hasAttribute(decl, '_noEagerMove'))
        return errors.conflictingAttributes(name, '_noEagerMove');
      return decl.kind === 'func' && !memberContextOf(decl) ? errors.needsMethod(name) : undefined;
    case '_nonoverride':
      if (hasModifier(decl, 'override')) return errors.misplacedAttribute(name, 'override');
      return ['class', 'protocol'].includes(owningNominalOf(decl)?.kind ?? '')
        ? undefined
        : errors.misplacedAttribute(name, describeKind(decl));
    case 'propertyWrapper':
      return propertyWrapperProblem(decl);
    case 'resultBuilder':
      return resultBuilderProblem(decl);
    default:
      return undefined;
  }
}
