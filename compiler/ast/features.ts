/** The upcoming features that language mode 6 turns on. */
export const swift6Features: ReadonlySet<string> = new Set([
  'BareSlashRegexLiterals',
  'ConciseMagicFile',
  'DeprecateApplicationMain',
  'DisableOutwardActorInference',
  'DynamicActorIsolation',
  'ForwardTrailingClosures',
  'GlobalActorIsolatedTypesUsability',
  'GlobalConcurrency',
  'ImplicitOpenExistentials',
  'ImportObjcForwardDeclarations',
  'InferSendableFromCaptures',
  'IsolatedDefaultValues',
  'NonfrozenEnumExhaustivity',
  'RegionBasedIsolation',
  'StrictConcurrency',
]);
