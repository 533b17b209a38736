import { systemVStructs } from './c-structs';
import type { Target } from './target';

export const x86_64Linux: Target = {
  triple: 'x86_64-unknown-linux-gnu',
  architecture: 'x86_64',
  operatingSystem: 'Linux',
  tripleArchitectures: ['x86_64', 'amd64'],
  dataLayout: 'e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128',
  cpu: 'x86-64',
  runtimeFlags: [],
  cCallingRules: { extendsNarrowIntegers: true, charIsSigned: true, passStruct: systemVStructs },
  linkRecipe: {
    emulation: 'elf_x86_64',
    dynamicLinker: '/lib64/ld-linux-x86-64.so.2',
    multiarch: 'x86_64-linux-gnu',
    crossPackages: ['libc6-dev-amd64-cross', 'libgcc-12-dev-amd64-cross'],
  },
};
