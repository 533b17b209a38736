/** Where each modifier may stand. */
import {
  type AccessLevel,
  type Modifier,
  type ModifierName,
  hasModifier,
  isAccessLevel,
} from '../../../ast/attributes';
import { isLocalDecl, isStaticDecl, memberContextOf, moduleOf } from '../../../ast/decl-queries';
import type { Decl, ExtensionDecl } from '../../../ast/decls';
import { type Message, diagnose, unsupported } from '../../../basic/diagnostics';
import { accessLevelOf, accessRanks } from '../../lookup/access';
import { extendedNominalOf, owningNominalOf } from '../../lookup/context';
import { isFinal } from '../classes';
import { describeKind } from '../describe';
import { hasReferenceSemantics } from '../self';
import { storageOf } from '../storage';
import { errors } from './diagnostics';

type Kinds = readonly Decl['kind'][];

const members: Kinds = ['func', 'var', 'subscript'];
const methods: Kinds = ['func', 'accessor'];

/** The kinds of declaration that take each modifier. Those not listed go anywhere. */
const allowedKinds: Partial<Record<ModifierName, Kinds>> = {
  static: members,
  class: members,
  final: [...members, 'class'],
  override: [...members, 'init', 'associatedType'],
  required: ['init'],
  convenience: ['init'],
  dynamic: [...members, 'init'],
  optional: [],
  async: ['var'],
  nonisolated: [...members, 'init', 'deinit', 'struct', 'enum', 'class', 'protocol', 'extension'],
  lazy: ['var'],
  weak: ['var'],
  unowned: ['var'],
  indirect: ['enum', 'enumCase'],
  mutating: methods,
  nonmutating: methods,
  consuming: methods,
  __consuming: methods,
  borrowing: methods,
  prefix: ['func', 'operator'],
  postfix: ['func', 'operator'],
  infix: ['operator'],
};

const withoutAccess: Kinds = ['deinit', 'enumCase', 'accessor', 'operator', 'precedenceGroup'];

const exclusivePairs: readonly (readonly [ModifierName, ModifierName])[] = [
  ['static', 'class'],
  ['static', 'final'],
  ['mutating', 'nonmutating'],
  ['mutating', 'consuming'],
  ['mutating', 'borrowing'],
  ['consuming', 'borrowing'],
  ['weak', 'unowned'],
  ['lazy', 'weak'],
  ['lazy', 'unowned'],
  ['nonmutating', 'consuming'],
  ['nonmutating', 'borrowing'],
  ['nonmutating', '__consuming'],
  ['mutating', '__consuming'],
  ['prefix', 'postfix'],
];

function setterAccessProblem(decl: Decl, level: ModifierName): Message | undefined {
  if (decl.kind !== 'var' && decl.kind !== 'subscript')
    return errors.misplacedModifier(`${level}(set)`, describeKind(decl));
  if (!storageOf(decl).isSettable) return errors.setterAccessOnReadOnly(level);
  const getter = accessLevelOf(decl);
  const isMoreVisible = isAccessLevel(level) && accessRanks[level] > accessRanks[getter];
  return isMoreVisible ? errors.setterMoreVisible(getter, level) : undefined;
}

function extensionAccessProblem(decl: ExtensionDecl, level: AccessLevel): Message | undefined {
  if (level === 'open') return errors.openNeedsClass();
  const nominal = extendedNominalOf(decl);
  if (nominal?.kind !== 'protocol' || accessRanks[level] <= accessRanks.fileprivate)
    return undefined;
  const limit = accessLevelOf(nominal);
  return accessRanks[level] > accessRanks[limit]
    ? errors.extensionMoreVisible(limit, level)
    : undefined;
}

function accessProblem(decl: Decl, { name, detail }: Modifier): Message | undefined {
  const first = decl.modifiers.find(
    (other) => isAccessLevel(other.name) && other.detail === detail,
  )!;
  if (first.name !== name) return errors.conflictingModifiers(first.name, name);
  if (withoutAccess.includes(decl.kind) || (decl.kind === 'import' && name === 'open'))
    return errors.misplacedModifier(name, describeKind(decl));
  if (isLocalDecl(decl)) return errors.accessInLocalScope(name);
  if (decl.parent.kind === 'protocol') return errors.accessInProtocol(name);
  if (decl.kind === 'extension' && decl.inherited.length > 0)
    return errors.accessOnConformance(name);
  if (name === 'package' && moduleOf(decl).options.packageName === undefined)
    return errors.noPackage();
  if (decl.kind === 'extension' && isAccessLevel(name)) return extensionAccessProblem(decl, name);
  if (detail === 'set') return setterAccessProblem(decl, name);
  if (name !== 'open' || decl.kind === 'class') return undefined;
  const owner = owningNominalOf(decl);
  if (!members.includes(decl.kind) || owner?.kind !== 'class') return errors.openNeedsClass();
  const isImplicitlyFinal =
    isFinal(owner) || hasModifier(decl, 'static') || (decl.kind === 'var' && decl.isLet);
  return isImplicitlyFinal ? errors.openButFinal() : undefined;
}

function placementProblem(decl: Decl, name: ModifierName): Message | undefined {
  const context = memberContextOf(decl);
  const owner = owningNominalOf(decl);
  const isInClass = owner?.kind === 'class' || (context !== undefined && !owner);
  switch (name) {
    case 'static':
      return context ? undefined : errors.modifierNeedsType(name);
    case 'class':
      return isInClass ? undefined : errors.classMemberOutsideClass();
    case 'final':
      return isInClass || decl.kind === 'class' ? undefined : errors.modifierNeedsClass(name);
    case 'override':
      return isInClass || context?.kind === 'protocol'
        ? undefined
        : errors.modifierNeedsClass(name);
    case 'required':
    case 'convenience':
      return isInClass ? undefined : errors.modifierNeedsClass(name);
    case 'mutating':
    case 'nonmutating':
      if (!context) return errors.modifierNeedsType(name);
      if (isStaticDecl(decl)) return errors.conflictingModifiers('static', name);
      return owner && hasReferenceSemantics(owner) ? errors.mutatingInClass(name) : undefined;
    case 'async':
      return isLocalDecl(decl) || (decl.parent.kind === 'sourceFile' && decl.parent.isScript)
        ? undefined
        : errors.asyncNeedsLocal();
    case 'indirect':
      return context && hasModifier(context, 'indirect') && decl.kind === 'enumCase'
        ? errors.alreadyIndirect()
        : undefined;
    case 'lazy':
    case 'weak':
    case 'unowned':
      return context?.kind === 'protocol'
        ? errors.misplacedModifier(name, 'protocol requirement')
        : undefined;
    case 'consuming':
    case 'borrowing':
      return context && !isStaticDecl(decl)
        ? undefined
        : errors.misplacedModifier(name, describeKind(decl));
    default:
      return undefined;
  }
}

function problemWith(decl: Decl, modifier: Modifier): Message | undefined {
  const { name } = modifier;
  if (isAccessLevel(name)) return accessProblem(decl, modifier);
  if (allowedKinds[name]?.includes(decl.kind) === false)
    return errors.misplacedModifier(name, describeKind(decl));
  const rival = exclusivePairs.find(
    ([first, second]) => second === name && hasModifier(decl, first),
  );
  return rival ? errors.conflictingModifiers(...rival) : placementProblem(decl, name);
}

export function checkModifiers(decl: Decl): void {
  for (const modifier of decl.modifiers) {
    const { name, location } = modifier;
    if (name === 'distributed') unsupported(location, `'${name}' declarations`);
    const problem = problemWith(decl, modifier);
    if (problem) diagnose(location, problem);
  }
}
