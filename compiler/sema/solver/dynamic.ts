/**
 * `@dynamicMemberLookup` and `@dynamicCallable`. A use that means nothing by itself is rewritten
 * into the subscript or the method call that it stands for, around the same subterms.
 */
import { hasAttribute } from '../../ast/attributes';
import type { DeclContext, NominalDecl } from '../../ast/decls';
import { type Type, TypeFlags } from '../../ast/types';
import { conformancesOf } from '../conformance/lookup';
import { isMemberApplicable } from '../decls/context-arguments';
import { allProtocolsOf } from '../generics/existentials';
import { archetypeProtocols } from '../generics/queries';
import { removeDynamicSelf } from '../generics/substitute';
import { interfaceTypeOf } from '../decls/interface-type';
import { lookupMember } from '../lookup/members';
import { typeOnBase } from './callables';
import {
  type Application,
  type Candidate,
  type Use,
  isApplication,
  resultOfUse,
} from './constraints';
import { conversionCost } from './conversions';
import { isAnyViable } from './filter';
import { generate } from './generate';
import { acceptsLiteral } from './literals';
import { isSettable } from './narrow';
import { hasLabels } from './names';
import { yieldValue } from './overloads';
import { isMetatype, libraryNameOf, superclassesOf } from './shapes';
import { yieldResult } from './simplify';
import { type System, type Variable, isGround, needsContext } from './system';
import {
  type CallTerm,
  type CastTerm,
  type Term,
  callTerm,
  memberTerm,
  termArgument,
} from './terms';

/** A key path subscript may forward to another one, but not for ever. */
const maximumForwarding = 16;

function hasTypeAttribute(type: Type, name: string): boolean {
  const decls: NominalDecl[] = [];
  for (const part of [type, ...superclassesOf(type)]) {
    if (part.kind === 'nominal')
      decls.push(part.decl, ...conformancesOf(part.decl).map(({ protocol }) => protocol));
    else if (part.kind === 'archetype') decls.push(...archetypeProtocols(part));
    else if (part.kind === 'existential') decls.push(...allProtocolsOf(part));
  }
  return decls.some((decl) => hasAttribute(decl, name));
}

function stringTerm(value: string, { start, end, location }: Term): Term {
  return {
    kind: 'literal',
    start,
    end,
    location,
    expr: { kind: 'stringLiteral', start, end, value },
  };
}

/** Adds the constraints of `rewritten`, whose `given` subterms have theirs already. */
function rewrite(
  system: System,
  term: Term,
  rewritten: Term,
  given: readonly (readonly [Term, Type])[],
  context: DeclContext,
): Type {
  system.log.push({ kind: 'rewrite', key: term, value: rewritten });
  const outer = system.givenTypes;
  system.givenTypes = new Map(given);
  const type = generate(system, rewritten, context);
  system.givenTypes = outer;
  return type;
}

function argumentsOf({ term, args }: Application): (readonly [Term, Type])[] {
  return term.args.map(({ value }, i) => [value, args[i]]);
}

/** The roots of the key paths that the `dynamicMember` subscripts of `type` take, and whether one takes a name. */
function dynamicSubscriptsOf(
  type: Type,
  context: DeclContext,
): { roots: Type[]; takesName: boolean } {
  const found = { roots: [] as Type[], takesName: false };
  for (const decl of lookupMember(type, 'subscript', context)) {
    if (!hasLabels(decl, ['dynamicMember'])) continue;
    const declared =
      isGround(type) && type.kind === 'nominal' ? typeOnBase(decl, type) : interfaceTypeOf(decl);
    const index = declared.kind === 'function' ? declared.params[0].type : declared;
    if (index.kind === 'nominal' && libraryNameOf(index)?.endsWith('KeyPath'))
      found.roots.push(index.args[0]);
    else found.takesName = true;
  }
  return found;
}

/** Whether `base` looks members up dynamically, and none of the `declared` ones suits the use. */
export function yieldsToDynamicMember(
  system: System,
  base: Type,
  declared: readonly Candidate[],
  use: Use,
): boolean {
  const { term } = use;
  if (term.kind !== 'subscript') {
    return (
      base.kind === 'nominal' &&
      hasAttribute(base.decl, 'dynamicMemberLookup') &&
      isGround(base) &&
      !declared.some(({ decl }) => isMemberApplicable(base, decl))
    );
  }
  const isForwarder = ({ decl }: Candidate): boolean => hasLabels(decl, ['dynamicMember']);
  if (term.args[0]?.label === 'dynamicMember' || !declared.some(isForwarder)) return false;
  return !isAnyViable(
    system,
    system.assigned?.has(term) ? declared.filter(isSettable) : declared,
    use,
  );
}

/** Settles a member or subscript that `base` does not have, if `base` looks such up dynamically. */
export function tryDynamicMember(system: System, base: Type, use: Use): boolean {
  const { term, target, name, context } = use;
  const type = removeDynamicSelf(isMetatype(base) ? base.instance : base);
  if (
    (term.kind !== 'member' && term.kind !== 'subscript') ||
    name === 'init' ||
    !hasTypeAttribute(type, 'dynamicMemberLookup')
  )
    return false;
  const forwarded = system.log.filter(
    (entry) => entry.kind === 'rewrite' && entry.key.location === term.location,
  );
  const { roots, takesName } = dynamicSubscriptsOf(type, context);
  const isInRoot = roots.some(
    (root) => !takesName || root.kind !== 'nominal' || lookupMember(root, name, context).length > 0,
  );
  if (
    forwarded.length > maximumForwarding ||
    (!isInRoot && (!takesName || term.kind === 'subscript'))
  )
    return false;

  const { start, end, location } = term;
  const root = { kind: 'keyPathRoot', start, end, location } as const;
  const index: Term = isInRoot
    ? {
        kind: 'keyPath',
        start,
        end,
        location,
        rootType: undefined,
        root,
        path: { ...term, base: root },
      }
    : stringTerm(name, term);
  const subscript: Term = {
    kind: 'subscript',
    start,
    end,
    location,
    base: term.base,
    args: [termArgument(index, 'dynamicMember')],
  };
  const indices = term.kind === 'subscript' && isApplication(target) ? argumentsOf(target) : [];
  const result = rewrite(system, term, subscript, [[term.base, base], ...indices], context);
  if (term.kind === 'subscript') yieldResult(system, term, result, resultOfUse(use));
  else yieldValue(system, use, result);
  return true;
}

/** Settles a call of a value of the type `callee`, if that is dynamically callable. */
export function tryDynamicCall(
  system: System,
  callee: Type,
  application: Application,
  context: DeclContext,
): boolean {
  const term = application.term as CallTerm;
  if (!hasTypeAttribute(callee, 'dynamicCallable')) return false;
  const { start, end, location, args } = term;
  const isPositional =
    args.every(({ label }) => label === undefined) &&
    lookupMember(callee, 'dynamicallyCall', context).some((decl) =>
      hasLabels(decl, ['withArguments']),
    );
  const collection: Term = isPositional
    ? { kind: 'array', start, end, location, elements: args.map(({ value }) => value) }
    : {
        kind: 'dictionary',
        start,
        end,
        location,
        entries: args.map(({ label, value }) => ({ key: stringTerm(label ?? '', value), value })),
      };
  const method = memberTerm(term.callee, 'dynamicallyCall', location);
  const call = callTerm(
    method,
    [termArgument(collection, isPositional ? 'withArguments' : 'withKeywordArguments')],
    term,
  );
  yieldResult(
    system,
    term,
    rewrite(system, term, call, [[term.callee, callee], ...argumentsOf(application)], context),
    application.result,
  );
  return true;
}

/**
 * The type of `operand as Target`, if that is no conversion but a library declares it as one, with
 * `init(_bridging:)`. Foundation does, between `String` and `NSString` and so on.
 */
export function tryBridging(
  system: System,
  term: CastTerm,
  operand: Type,
  context: DeclContext,
): Type | undefined {
  const [from, to] = [system.resolve(operand), term.target.type];
  if (to.kind !== 'nominal' || to.flags & TypeFlags.Placeholder) return undefined;
  const converts =
    from.kind === 'typeVariable'
      ? to.decl.kind !== 'class' || takesContextualType(system.stateOf(from), to)
      : isGround(from)
        ? conversionCost(from, to) !== undefined
        : from.kind === 'nominal' && from.decl === to.decl;
  if (converts) return undefined;
  const bridges = lookupMember(to, 'init', context)
    .filter((decl) => hasLabels(decl, ['_bridging']))
    .map((decl): Candidate => ({ decl, base: to, access: 'plain', penalty: 0 }));
  const call = callTerm(term.target, [termArgument(term.operand, '_bridging')], term);
  const target = { term: call, args: [operand], result: to };
  if (
    !isAnyViable(system, bridges, { term: call, name: 'init', labels: undefined, context, target })
  )
    return undefined;
  return rewrite(system, term, call, [[term.operand, operand]], context);
}

function takesContextualType(variable: Variable, type: Type): boolean {
  return variable.literal ? acceptsLiteral(variable.literal, type) : needsContext(variable);
}
