import { emptySignature } from '../ast/generics';
import { noTypes, voidType } from '../ast/types';
import type { Builder } from './builder';
import type { Value } from './instructions';
import type { SILModule } from './module';

/** Calls the C function `name` of the runtime, which gives nothing and borrows `args`. */
export function callRuntimeFunction(
  sil: SILModule,
  builder: Builder,
  name: string,
  args: Value[],
): void {
  let target = sil.functions.get(name);
  if (!target) {
    const params = args.map(({ type }) => ({ type, convention: 'borrowed' as const }));
    const signature = {
      generics: emptySignature,
      params,
      result: voidType,
      thrown: undefined,
      yields: undefined,
    };
    target = sil.addFunction(name, signature, 'public');
    target.convention = 'c';
  }
  builder.call(target, noTypes, args);
}
