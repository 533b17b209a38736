/** The common cases of runtime functions, as LLVM functions that optimized code inlines. */
import {
  EnvironmentLayout,
  ErasedOwnership,
  ExistentialLayout,
  FrameLayout,
  MetadataLayout,
  ObjectLayout,
  OnceState,
  leastReference,
} from './abi';
import type { Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import { type RuntimeName, runtimeSymbol } from './runtime-functions';

interface FastPath {
  readonly result: string;
  readonly params: string;
  readonly body: (module: IRModule) => string;
}

const likely = '!prof !{!"branch_weights", i32 2000, i32 1}';

/** Adds `delta` to the strong count of `%object`, and gives the old count as `%old`. */
function changeCount(module: IRModule, delta: number, ordering: string): string {
  const counts = module.tag('counts');
  const place = `
  %count = getelementptr inbounds i8, ptr %object, i64 ${ObjectLayout.StrongCount}`;
  const plainly = (old: Operand): string => `
  ${old} = load i32, ptr %count${counts}
  %changed = add nsw i32 ${old}, ${delta}
  store i32 %changed, ptr %count${counts}`;
  if (module.isSingleThreaded) return place + plainly('%old');
  const flag = '@__libc_single_threaded';
  module.declare(flag, () => `${flag} = external global i8`);
  return `${place}
  %flag = load i8, ptr ${flag}${module.tag('threading')}
  %isAlone = icmp ne i8 %flag, 0
  br i1 %isAlone, label %plain, label %atomic, ${likely}
plain:${plainly('%loaded')}
  br label %counted
atomic:
  %fetched = atomicrmw add ptr %count, i32 ${delta} ${ordering}${counts}
  br label %counted
counted:
  %old = phi i32 [%loaded, %plain], [%fetched, %atomic]`;
}

function ifReference(name: RuntimeName): FastPath {
  return {
    result: 'void',
    params: 'ptr %word',
    body: (module) => `
  %bits = ptrtoint ptr %word to i64
  %isReference = icmp sge i64 %bits, ${leastReference}
  br i1 %isReference, label %count, label %done
count:
  call void ${fastPathOf(module, name)}(ptr %word)
  br label %done
done:
  ret void`,
  };
}

/** Gives the pointer at `offset` in `%record`, or if that is null what the runtime answers. */
function cachedAt(offset: number, name: RuntimeName, params: string): FastPath {
  return {
    result: 'ptr',
    params,
    body: (module) => `
  %place = getelementptr inbounds i8, ptr %record, i64 ${offset}
  %cached = load ptr, ptr %place${module.tag('cache')}
  %isKnown = icmp ne ptr %cached, null
  br i1 %isKnown, label %known, label %unknown, ${likely}
known:
  ret ptr %cached
unknown:
  %found = call ptr ${runtimeSymbol(module, name)}(${params})
  ret ptr %found`,
  };
}

/** Calls the runtime only if the metadata `%type` has owning parts. */
function ifNotTrivial(name: RuntimeName): FastPath {
  return {
    result: 'void',
    params: 'ptr %value, ptr %type',
    body: (module) => `
  %place = getelementptr inbounds i8, ptr %type, i64 ${MetadataLayout.PartCount}
  %count = load i32, ptr %place${module.tag('constant')}
  %isTrivial = icmp eq i32 %count, 0
  br i1 %isTrivial, label %done, label %work
work:
  call void ${runtimeSymbol(module, name)}(ptr %value, ptr %type)
  br label %done
done:
  ret void`,
  };
}

function changeExistential(change: 'retain' | 'release'): FastPath {
  return {
    result: 'void',
    params: 'ptr %existential',
    body: (module) => `
  %typePlace = getelementptr inbounds i8, ptr %existential, i64 ${ExistentialLayout.Type}
  %type = load ptr, ptr %typePlace${module.tag('data')}
  %isPresent = icmp uge ptr %type, inttoptr (i64 ${leastReference} to ptr)
  br i1 %isPresent, label %present, label %done, ${likely}
present:
  %place = getelementptr inbounds i8, ptr %type, i64 ${MetadataLayout.ErasedOwnership}
  %owns = load i8, ptr %place${module.tag('constant')}
  switch i8 %owns, label %general [i8 ${ErasedOwnership.Nothing}, label %done i8 ${ErasedOwnership.FirstWord}, label %word]
word:
  %reference = load ptr, ptr %existential${module.tag('data')}
  call void ${fastPathOf(module, change)}(ptr %reference)
  br label %done
general:
  call void ${runtimeSymbol(module, change === 'retain' ? 'retainValue' : 'destroyValue')}(ptr %existential, ptr %type)
  br label %done
done:
  ret void`,
  };
}

const fastPaths: Partial<Record<RuntimeName, FastPath>> = {
  // With the header in sight, LLVM knows that a new object is unique.
  allocateObject: {
    result: 'ptr',
    params: 'ptr %type, i64 %size',
    body: (module) => `
  %object = call ptr ${runtimeSymbol(module, 'allocateBlock')}(i64 %size)
  store ptr %type, ptr %object${module.tag('class')}
  %strong = getelementptr inbounds i8, ptr %object, i64 ${ObjectLayout.StrongCount}
  store i32 1, ptr %strong${module.tag('counts')}
  %weak = getelementptr inbounds i8, ptr %object, i64 ${ObjectLayout.WeakCount}
  store i32 1, ptr %weak${module.tag('counts')}
  ret ptr %object`,
  },
  retainExistential: changeExistential('retain'),
  releaseExistential: changeExistential('release'),
  retain: ifReference('retainObject'),
  release: ifReference('releaseObject'),
  retainObject: {
    result: 'void',
    params: 'ptr %object',
    body: (module) => `${changeCount(module, 1, 'monotonic')}\n  ret void`,
  },
  releaseObject: {
    result: 'void',
    params: 'ptr %object',
    body: (module) => `${changeCount(module, -1, 'acq_rel')}
  %survives = icmp ne i32 %old, 1
  br i1 %survives, label %done, label %destroy
destroy:
  call void ${runtimeSymbol(module, 'destroyObject')}(ptr %object)
  br label %done
done:
  ret void`,
  },
  retainValue: ifNotTrivial('retainValue'),
  destroyValue: ifNotTrivial('destroyValue'),
  fact: cachedAt(0, 'fact', 'ptr %record'),
  bindFrame: cachedAt(EnvironmentLayout.Frame, 'bindFrame', 'ptr %record, ptr %recipe'),
  projectExistential: {
    result: 'ptr',
    params: 'ptr %existential',
    body: (module) => `
  %typePlace = getelementptr inbounds i8, ptr %existential, i64 ${ExistentialLayout.Type}
  %type = load ptr, ptr %typePlace${module.tag('data')}
  %flagPlace = getelementptr inbounds i8, ptr %type, i64 ${MetadataLayout.IsInline}
  %flag = load i8, ptr %flagPlace${module.tag('constant')}
  %isInline = icmp ne i8 %flag, 0
  %box = load ptr, ptr %existential${module.tag('data')}
  %contents = getelementptr i8, ptr %box, i64 ${ObjectLayout.HeaderSize}
  %value = select i1 %isInline, ptr %existential, ptr %contents
  ret ptr %value`,
  },
  openFrame: {
    result: 'ptr',
    params: 'ptr %site, ptr %outer, ptr %type',
    body: (module) => `
  %cache = load ptr, ptr %site${module.tag('cache')}
  %indexPlace = getelementptr inbounds i8, ptr %type, i64 ${MetadataLayout.OpenedIndex}
  %index = load i64, ptr %indexPlace${module.tag('cache')}
  %count = load i64, ptr %cache${module.tag('cache')}
  %isInside = icmp ult i64 %index, %count
  br i1 %isInside, label %look, label %unknown, ${likely}
look:
  %place = getelementptr inbounds {i64, [0 x ptr]}, ptr %cache, i64 0, i32 1, i64 %index
  %frame = load ptr, ptr %place${module.tag('cache')}
  %isFilled = icmp ne ptr %frame, null
  br i1 %isFilled, label %filled, label %unknown, ${likely}
filled:
  %isClosed = icmp eq ptr %outer, null
  br i1 %isClosed, label %known, label %check
check:
  %outerPlace = getelementptr inbounds i8, ptr %frame, i64 ${FrameLayout.OuterArguments}
  %cachedOuter = load ptr, ptr %outerPlace${module.tag('constant')}
  %isSame = icmp eq ptr %cachedOuter, %outer
  br i1 %isSame, label %known, label %unknown, ${likely}
known:
  ret ptr %frame
unknown:
  %found = call ptr ${runtimeSymbol(module, 'openFrame')}(ptr %site, ptr %outer, ptr %type)
  ret ptr %found`,
  },
  once: {
    result: 'void',
    params: 'ptr %state, ptr %initialize',
    body: (module) => `
  %now = load ${module.isSingleThreaded ? 'i8, ptr %state' : 'atomic i8, ptr %state acquire'}, align 1${module.tag('cache')}
  %isDone = icmp eq i8 %now, ${OnceState.Done}
  br i1 %isDone, label %done, label %run, ${likely}
run:
  call void ${runtimeSymbol(module, 'once')}(ptr %state, ptr %initialize)
  br label %done
done:
  ret void`,
  },
};

/** A function that does the same as the runtime's `name` and is always inlined, if there is one. */
export function fastPathOf(module: IRModule, name: RuntimeName): Operand | undefined {
  const path = fastPaths[name];
  if (!path) return undefined;
  const symbol = `@${name}.inline`;
  module.declare(
    symbol,
    () =>
      `define internal ${path.result} ${symbol}(${path.params}) alwaysinline nounwind {${path.body(module)}\n}`,
  );
  return symbol;
}
