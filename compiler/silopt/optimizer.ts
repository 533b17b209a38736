import type { SILModule } from '../sil/module';
import type { EffectAnalysis } from './analysis/effects';
import type { EscapeAnalysis } from './analysis/escapes';
import type { Program } from './analysis/program';

export type OptimizationLevel = 'none' | 'speed' | 'size' | 'unchecked';

/** What the optimization passes share. */
export interface Optimizer {
  readonly sil: SILModule;
  readonly level: OptimizationLevel;
  readonly program: Program;
  readonly effects: EffectAnalysis;
  /** For the finishing passes only. */
  readonly escapes: EscapeAnalysis;
}
