/** Implicitly opened existentials (SE-0352): passing `any P` where a generic parameter wants a `P`. */
import { paramsOf } from '../../ast/decl-queries';
import type { ProtocolDecl, ValueDecl } from '../../ast/decls';
import type { GenericEnvironment } from '../../ast/generics';
import { type ArchetypeType, type Type, metatypeType } from '../../ast/types';
import { request } from '../../basic/request';
import { conformsTo } from '../conformance/lookup';
import { interfaceTypeOf } from '../decls/interface-type';
import { isMarkerProtocol } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { openExistential } from '../generics/existentials';
import { protocolsOf } from '../generics/queries';
import { hasFeature } from '../options';
import { hasOwnGenericParams, outerSignatureOf } from './callables';
import type { Locator, OpenConstraint } from './constraints';
import { convert } from './conversions';
import { type System, needsContext } from './system';
import type { TermArgument } from './terms';
import { unify } from './unify';
import { mentionsParameter, occursInvariantly } from './variance';

interface Openable {
  readonly protocols: readonly ProtocolDecl[];
  readonly isInout: boolean;
  readonly isInResult: boolean;
}

/** For each parameter of `decl`: whether it is a `T` or `T.Type` that may be given an opened type. */
const openableParamsOf = request(
  'openable parameters',
  (decl: ValueDecl): readonly (Openable | undefined)[] => {
    const type = interfaceTypeOf(decl);
    if (type.kind !== 'function' || !hasOwnGenericParams(decl)) return [];
    const signature = genericSignatureOf(decl);
    return type.params.map((param, index) => {
      const subject = param.type.kind === 'metatype' ? param.type.instance : param.type;
      if (
        subject.kind !== 'genericParam' ||
        param.isVariadic ||
        outerSignatureOf(decl).params.includes(subject)
      )
        return undefined;
      const isSubject = (part: Type): boolean => part === subject;
      const isShared = type.params.some(
        (other, i) =>
          i !== index &&
          !paramsOf(decl)[i].defaultValue &&
          other.type.kind !== 'function' &&
          mentionsParameter(other.type, isSubject),
      );
      if (isShared || occursInvariantly(type.result, isSubject)) return undefined;
      const protocols = protocolsOf(signature, subject).filter(
        (protocol) => !isMarkerProtocol(protocol),
      );

      return {
        protocols,
        isInout: param.ownership === 'inout',
        isInResult: mentionsParameter(type.result, isSubject),
      };
    });
  },
);

/**
 * What `type` is opened to, if it is an existential. It stays as it is if it conforms to all of the
 * `required` protocols itself, and without such a list it is always opened.
 */
function openedTypeOf(
  type: Type,
  required: readonly ProtocolDecl[] | undefined,
): ArchetypeType | undefined {
  if (type.kind === 'existentialMetatype')
    return type.instance.kind === 'existential' ? openExistential(type.instance) : undefined;
  if (type.kind !== 'existential' || required?.every((protocol) => conformsTo(type, protocol)))
    return undefined;
  return openExistential(type);
}

function passOpened(
  system: System,
  from: Type,
  opened: ArchetypeType,
  to: Type,
  locator: Locator,
): void {
  system.log.push({ kind: 'opened', key: locator.term, value: opened });
  unify(system, from.kind === 'existentialMetatype' ? metatypeType(opened) : opened, to, locator);
}

/**
 * Passes the argument at `locator` to the parameter `index` of `decl`, if it is or may turn out to
 * be an existential to open. Adds to `openings` what the result has to be rid of.
 */
export function tryOpenArgument(
  system: System,
  decl: ValueDecl,
  index: number,
  argument: TermArgument,
  locator: Locator,
  openings: GenericEnvironment[],
): boolean {
  const openable = openableParamsOf(decl)[index];
  const { actual, expected: to } = locator;
  if (!openable || openable.isInout !== (actual.kind === 'inout')) return false;
  const from = system.resolve(actual.kind === 'inout' ? actual.object : actual);
  // `f(x as any P)` asks for the box itself.
  const isEager =
    argument.isOpened ?? (hasFeature('ImplicitOpenExistentials') && argument.value.kind !== 'cast');
  const protocols = isEager ? undefined : openable.protocols;
  if (protocols?.length === 0 && to.kind !== 'metatype') return false;
  if (from.kind === 'typeVariable') {
    if (openable.isInResult || openable.isInout || needsContext(system.stateOf(from))) return false;
    system.suspend({ kind: 'open', from, to, protocols, locator });
    return true;
  }
  const opened = suitsParameter(from, to) && openedTypeOf(from, protocols);
  if (!opened) return false;
  if (openable.isInResult) openings.push(opened.environment);
  passOpened(system, from, opened, to, locator);
  return true;
}

function suitsParameter(from: Type, to: Type): boolean {
  return (from.kind === 'existentialMetatype') === (to.kind === 'metatype');
}

export function simplifyOpen(system: System, constraint: OpenConstraint): void {
  const { to, protocols, locator } = constraint;
  const from = system.resolve(constraint.from);
  const isUndecided = system.freeVariables(to).length > 0;
  if (from.kind === 'typeVariable' && isUndecided) return system.suspend(constraint);
  const opened = isUndecided && suitsParameter(from, to) && openedTypeOf(from, protocols);
  if (opened) passOpened(system, from, opened, to, locator);
  else convert(system, from, to, 'argument', locator);
}
