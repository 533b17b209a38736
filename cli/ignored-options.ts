// Options of swiftc that build files pass and that change nothing here: they steer its caches, its
// job scheduler, Clang or Apple's platforms, or ask for what this compiler always does.
import type { Option } from './command-line';

const flags = `
  -application-extension -application-extension-library -avoid-emit-module-source-info
  -cache-compile-job -cache-disable-replay -continue-building-after-errors
  -cross-module-optimization -debug-info-store-invocation -disable-actor-data-race-checks
  -disable-autolinking-runtime-compatibility
  -disable-autolinking-runtime-compatibility-concurrency
  -disable-autolinking-runtime-compatibility-dynamic-replacements -disable-availability-checking
  -disable-batch-mode -disable-clang-target -disable-dynamic-actor-isolation
  -disable-incremental-imports -disable-objc-interop -disable-only-one-dependency-file
  -disable-sandbox -disallow-use-new-driver -embed-bitcode -embed-bitcode-marker
  -enable-actor-data-race-checks -enable-autolinking-runtime-compatibility-bytecode-layouts
  -enable-bare-slash-regex -enable-batch-mode -enable-default-cmo -enable-incremental-imports
  -enable-only-one-dependency-file -experimental-allow-non-resilient-access
  -experimental-package-bypass-resilience -experimental-package-cmo -frontend -gdwarf-types
  -incremental -index-ignore-clang-modules -index-ignore-system-modules -index-include-locals
  -link-objc-runtime -no-static-executable -no-static-stdlib -no-verify-emitted-module-interface
  -prefix-serialized-debugging-options -pretty-print -print-educational-notes -Rcache-compile-job
  -Rcross-import -remove-runtime-asserts -require-explicit-availability -require-explicit-sendable
  -Rindexing-system-module -Rmacro-loading -Rmodule-api-import -Rmodule-loading -Rmodule-recovery
  -Rmodule-serialization -Rskip-explicit-interface-build -sanitize-stable-abi -save-temps
  -suppress-remarks -track-system-dependencies -validate-clang-modules-once -verify-debug-info
  -verify-emitted-module-interface -warn-concurrency -warn-implicit-overrides`;

const withValues = `
  -allowable-client -assert-config -cas-path -cas-plugin-option -cas-plugin-path
  -clang-build-session-file -clang-scanner-module-cache-path -clang-target -coverage-prefix-map
  -debug-info-format= -debug-prefix-map -define-availability -dwarf-version= -emit-module-doc-path
  -emit-module-source-info-path -emit-reference-dependencies-path -enforce-exclusivity= -export-as
  -external-plugin-path -file-compilation-dir -file-prefix-map -Fsystem -index-store-path
  -index-unit-output-path -locale -localization-path -lto-library -lto= -module-cache-path
  -num-threads -pch-output-dir -plugin-path -project-name -require-explicit-availability-target
  -require-explicit-availability= -Rpass-missed= -Rpass= -runtime-compatibility-version
  -scanner-prefix-map -scanner-prefix-map-sdk -scanner-prefix-map-toolchain -sdk
  -target-min-inlining-version -target-variant -tools-directory -unavailable-decl-optimization=
  -use-ld= -user-module-version -visualc-tools-root -visualc-tools-version -windows-sdk-root
  -windows-sdk-version -Xllvm`;

const ignored = { help: 'Accepted and ignored', apply: () => {} };

export const ignoredOptions: readonly Option[] = [
  { ...ignored, spellings: flags.trim().split(/\s+/) },
  { ...ignored, spellings: withValues.trim().split(/\s+/), value: 'value' },
  { ...ignored, spellings: ['-F'], value: 'value', joins: true },
];

/** Options that ask for an output or a behaviour that this compiler lacks. Using one is an error. */
export const unsupportedOptions: readonly string[] = `
  -access-notes-path -api-diff-data-dir -api-diff-data-file -compare-to-baseline-path
  -cxx-interoperability-mode= -digester-breakage-allowlist-path -digester-mode
  -disable-migrator-fixits -dump-migration-states-dir -dump-pcm -dump-scope-maps -dump-type-info
  -dump-type-refinement-contexts -dump-usr -e -embed-tbd-for-module -emit-api-descriptor
  -emit-api-descriptor-path -emit-clang-header-nonmodular-includes -emit-const-values-path
  -emit-digester-baseline -emit-digester-baseline-path -emit-loaded-module-trace
  -emit-loaded-module-trace-path -emit-module-dependencies-path
  -emit-module-serialize-diagnostics-path -emit-module-summary -emit-module-summary-path
  -emit-objc-header -emit-objc-header-path -emit-pcm -emit-sib -emit-sibgen
  -emit-supported-features -enable-builtin-module
  -enable-experimental-additive-arithmetic-derivation -enable-experimental-concise-pound-file
  -enable-experimental-forward-mode-differentiation -explain-module-dependency -framework
  -index-file -index-file-path -libc -load-plugin-executable -load-plugin-library
  -migrate-keep-objc-visibility -migrator-update-sdk -migrator-update-swift -module-abi-name
  -module-alias -nostdimport -parse-sil -parseable-output -print-ast -print-ast-decl
  -profile-coverage-mapping -profile-generate -profile-use= -resolve-imports -sanitize-coverage=
  -sanitize-recover= -sanitize= -save-optimization-record -save-optimization-record-passes
  -save-optimization-record-path -save-optimization-record= -serialize-breaking-changes-path
  -serialize-diagnostics -vfsoverlay`
  .trim()
  .split(/\s+/);
