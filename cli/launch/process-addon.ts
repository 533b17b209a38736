/** The addon of cli/launch/process.cpp. */
export interface ProcessAddon {
  /** Lets JavaScript on the main thread use 64 MB of stack. The compiler recurses as the source nests. */
  growStack(): void;
  /** Becomes the program at `path`, with `argv` after it. Throws if it cannot be started. */
  replaceProcess(words: readonly [path: string, ...argv: string[]]): never;
}

export function loadProcessAddon(path: string): ProcessAddon {
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports as ProcessAddon;
}
