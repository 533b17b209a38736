import type { ParamDecl } from './decls';
import type { Type } from './types';

/** The actor that some code runs on, or that some storage belongs to. */
export type Isolation =
  | { readonly kind: 'none' }
  /** `variable` is `self` or an `isolated` parameter. Storage has none: it belongs to its base. */
  | { readonly kind: 'actor'; readonly variable: ParamDecl | undefined }
  | { readonly kind: 'global'; readonly type: Type };

export const nonisolated: Isolation = { kind: 'none' };
