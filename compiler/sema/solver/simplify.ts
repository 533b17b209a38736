/** Running the constraints that have been woken, until nothing more follows without a guess. */
import { type Type, existentialMetatypeType, metatypeType } from '../../ast/types';
import { eraseOpened } from '../generics/existentials';
import { simplifyCall } from './calls';
import { simplifyClosure } from './closures';
import { type Constraint, locate } from './constraints';
import { convert } from './conversions';
import { simplifyKeyPath } from './key-paths';
import { simplifyLiteral } from './literals';
import { simplifyMember } from './members';
import { simplifyOpen } from './open-arguments';
import { simplifyImplicitUnwrap, simplifyOverload } from './overloads';
import { simplifyPackOf } from './packs';
import { simplifyPattern } from './patterns';
import { requireConformance, simplifyAssociatedType, simplifyClass } from './requirements';
import { isExistential } from './shapes';
import { simplifyStatements } from './statements';
import { type System, isGround } from './system';
import type { Term } from './terms';
import { unify } from './unify';

/** Answers whether the system still holds. */
export function propagate(system: System): boolean {
  const { queue } = system;
  for (let i = 0; i < queue.length && !system.hasFailed; i++) simplify(system, queue[i]);
  queue.length = 0;
  return !system.hasFailed;
}

/** Settles `constraint`, or suspends it. */
export function simplify(system: System, constraint: Constraint): void {
  switch (constraint.kind) {
    case 'convert':
      return convert(system, constraint.from, constraint.to, constraint.mode, constraint.locator);
    case 'open':
      return simplifyOpen(system, constraint);
    case 'literal':
      return simplifyLiteral(system, constraint);
    case 'conforms':
      return requireConformance(system, constraint.type, constraint.protocol, constraint.locator);
    case 'class':
      return simplifyClass(system, constraint);
    case 'associatedType':
      return simplifyAssociatedType(system, constraint);
    case 'member':
      return simplifyMember(system, constraint);
    case 'overload':
      return simplifyOverload(system, constraint);
    case 'call':
      return simplifyCall(system, constraint);
    case 'implicitUnwrap':
      return simplifyImplicitUnwrap(system, constraint);
    case 'closure':
      return simplifyClosure(system, constraint);
    case 'statements':
      return simplifyStatements(system, constraint);
    case 'keyPath':
      return simplifyKeyPath(system, constraint);
    case 'packOf':
      return simplifyPackOf(system, constraint);
    case 'pattern':
      return simplifyPattern(system, constraint);
    case 'dynamicType': {
      const operand = system.head(constraint.operand);
      if (operand.kind === 'typeVariable') return system.suspend(constraint);
      const metatype = isExistential(operand)
        ? existentialMetatypeType(operand)
        : metatypeType(operand);
      return yieldResult(system, constraint.term, metatype, constraint.result);
    }
    case 'erase': {
      const operand = system.resolve(constraint.operand);
      if (!isGround(operand)) return system.suspend(constraint);
      return yieldResult(
        system,
        constraint.term,
        constraint.openings.reduce(eraseOpened, operand),
        constraint.result,
      );
    }
    case 'fallback':
      if (system.head(constraint.type).kind === 'typeVariable') system.suspend(constraint);
  }
}

/** Makes `type` the type of `term`, for which `result` has stood so far. */
export function yieldResult(system: System, term: Term, type: Type, result: Type): void {
  unify(system, type, result, locate('result', term, type, result));
}
