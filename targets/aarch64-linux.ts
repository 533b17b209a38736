import { aapcsStructs } from './c-structs';
import type { Target } from './target';

export const aarch64Linux: Target = {
  triple: 'aarch64-unknown-linux-gnu',
  architecture: 'arm64',
  operatingSystem: 'Linux',
  tripleArchitectures: ['aarch64', 'arm64'],
  dataLayout: 'e-m:e-i8:8:32-i16:16:32-i64:64-i128:128-n32:64-S128-Fn32',
  cpu: 'generic',
  // Outlined atomic operations would need GCC's support library.
  runtimeFlags: ['-mno-outline-atomics'],
  cCallingRules: { extendsNarrowIntegers: false, charIsSigned: false, passStruct: aapcsStructs },
  linkRecipe: {
    emulation: 'aarch64linux',
    dynamicLinker: '/lib/ld-linux-aarch64.so.1',
    multiarch: 'aarch64-linux-gnu',
    crossPackages: ['libc6-dev-arm64-cross', 'libgcc-12-dev-arm64-cross'],
  },
};
