import type { StructRule } from './c-structs';

/** Everything the compiler knows about one machine and operating system. All are 64-bit and little-endian. */
export interface Target {
  /** The canonical LLVM triple; also the name of the target's folder of libraries. */
  readonly triple: string;
  /** What `#if arch(...)` calls the processor. */
  readonly architecture: 'x86_64' | 'arm64';
  /** What `#if os(...)` calls the operating system. */
  readonly operatingSystem: 'Linux';
  /** The names a triple may begin with to mean this target. */
  readonly tripleArchitectures: readonly string[];
  /** LLVM's `target datalayout`. */
  readonly dataLayout: string;
  /** LLVM's name for the oldest processor that the code must run on. */
  readonly cpu: string;
  /** What Clang needs, beyond the triple, to compile the runtime. */
  readonly runtimeFlags: readonly string[];
  readonly cCallingRules: CCallingRules;
  readonly linkRecipe: LinkRecipe;
}

/** Where the targets' C calling conventions differ. */
export interface CCallingRules {
  /** Whether integers narrower than 32 bits are passed with `signext` or `zeroext`. */
  readonly extendsNarrowIntegers: boolean;
  readonly charIsSigned: boolean;
  readonly passStruct: StructRule;
}

/** What the linker needs to make a program for the target. */
export interface LinkRecipe {
  /** The linker's `-m` argument. */
  readonly emulation: string;
  readonly dynamicLinker: string;
  /** The name that Debian gives the target in paths such as `/usr/lib/<multiarch>`. */
  readonly multiarch: string;
  /** The Debian packages with the target's C library, on a machine of another architecture. */
  readonly crossPackages: readonly string[];
}
