/** Wording the fixes for generic requirements that are not met. */
import { fullNameOf, isNominalDecl, memberContextOf } from '../../ast/decl-queries';
import type { ProtocolDecl, ValueDecl } from '../../ast/decls';
import { printRequirement, printType } from '../../ast/print-type';
import { type Type, optionalPayload } from '../../ast/types';
import { type Diagnostic } from '../../basic/diagnostics';
import { conditionalRequirementsOf, conformsTo, lookupConformance } from '../conformance/lookup';
import { firstUnsatisfied } from '../conformance/requirements';
import { genericSignatureOf } from '../decls/signature';
import { substitute } from '../generics/substitute';
import { knownProtocol } from '../known';
import type { Locator, RequirementSource } from './constraints';
import { errors } from './diagnostics';
import type { Decisions } from './decisions';
import { reportUnwrap } from './report-conversions';
import { hasError, isGround } from './system';
import { type Term } from './terms';

import { errorAt, show } from './report';

/** A declaration as the subject of a sentence. */
function describe(decl: ValueDecl): string {
  const name = `'${fullNameOf(decl)}'`;
  if (isNominalDecl(decl)) return `generic ${decl.kind} ${name}`;
  if (decl.kind === 'func') return `${memberContextOf(decl) ? 'method' : 'function'} ${name}`;
  return `${decl.kind === 'init' ? 'initializer' : decl.kind === 'var' ? 'property' : decl.kind === 'subscript' ? 'subscript' : 'member'} ${name}`;
}

export function reportRequirement(
  decisions: Decisions,
  { term, actual, expected }: Locator,
  { decl, requirement }: RequirementSource,
): void {
  const [owner, type, other] = [describe(decl), show(decisions, actual), show(decisions, expected)];
  const message =
    requirement.kind === 'conformance'
      ? errors.unmetConformance(owner, type, requirement.protocol.name)
      : requirement.kind === 'sameType'
        ? errors.unmetSameType(owner, type, other)
        : requirement.kind === 'superclass'
          ? errors.unmetSuperclass(owner, type, other)
          : errors.unmetClass(owner, type);
  const signature = genericSignatureOf(decl);
  const substitution = errors.whereSubstituted(
    printRequirement(requirement, signature),
    printType(requirement.subject, signature),
    type,
  );
  const diagnostic = errorAt(term, message).note(decl.location || term.location, substitution);
  if (requirement.kind === 'conformance')
    noteConditions(diagnostic, term, decisions.system.resolve(actual), [requirement.protocol]);
}

/** Says why `type` does not conform, where it would with other generic arguments. */
export function noteConditions(
  diagnostic: Diagnostic,
  term: Term,
  type: Type,
  protocols: readonly ProtocolDecl[],
): void {
  if (!isGround(type) || hasError(type)) return;
  for (const protocol of protocols) {
    const conformance = lookupConformance(type, protocol);
    if (conformance?.kind !== 'concrete') continue;
    const { root, args } = conformance;
    const unmet = firstUnsatisfied(conditionalRequirementsOf(root), root.signature, args);
    if (!unmet) continue;
    const subject = substitute(unmet.subject, root.signature, args);
    const message = errors.conditionalConformance(
      printType(type),
      protocol.name,
      printRequirement(unmet, root.signature),
      printType(unmet.subject, root.signature),
      printType(subject),
    );
    diagnostic.note(term.location, message);
    if (unmet.kind === 'conformance') noteConditions(diagnostic, term, subject, [unmet.protocol]);
    return;
  }
}

/** Reports an optional whose payload would have the conformance that is wanted, if that is the fault. */
export function reportOptionalSubject(decisions: Decisions, locator: Locator): boolean {
  const { role, term, call, source } = locator;
  const optional = decisions.system.resolve(locator.actual);
  const payload = optionalPayload(optional);
  const protocol =
    role === 'sequence'
      ? knownProtocol('Sequence')
      : source?.requirement.kind === 'conformance' && source.requirement.protocol;
  if (!payload || !protocol || !isGround(payload) || !conformsTo(payload, protocol)) return false;
  const culprit =
    role === 'sequence'
      ? term
      : call?.args.find(({ value }) => decisions.typeIfAny(value) === optional)?.value;
  if (culprit) reportUnwrap(decisions, culprit, optional, undefined);
  return culprit !== undefined;
}
