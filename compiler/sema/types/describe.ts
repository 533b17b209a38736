import { printType } from '../../ast/print-type';
import type { Type } from '../../ast/types';

/** A contextual type as messages show it. */
export function quoted(type: Type): string {
  return `'${printType(type)}'`;
}
