/** The passes that diagnose one function and turn its raw SIL into checked SIL, in order. */
import type { SILFunction } from '../../sil/module';
import { foldCheckedArithmetic } from './constant-overflow';
import { checkDefiniteInitialization } from './definite-init';
import { diagnoseMissingExits } from './missing-return';
import { diagnoseRecursion } from './recursion';
export const mandatoryPasses: Readonly<Record<string, (fn: SILFunction) => void>> = {
  'definite initialization': checkDefiniteInitialization,
  'missing exits': diagnoseMissingExits,
  'constant overflow': foldCheckedArithmetic,
  recursion: diagnoseRecursion,
};
