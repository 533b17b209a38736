// Entry points of runtime-c/ for raw memory and heap objects.
//
// A heap object starts with a 16-byte header: its metadata, then its reference counts.

/// Uninitialized memory from `malloc`. Traps when there is none.
@_extern(c, "swift_allocateRaw")
func _runtimeAllocate(_ byteCount: Int, _ alignment: Int) -> UnsafeMutableRawPointer

@_extern(c, "swift_deallocateRaw")
func _runtimeDeallocate(_ memory: UnsafeMutableRawPointer)

/// How many bytes, header included, the object at `address` really has: at least as many as were
/// asked for. A collection can use the rest as capacity.
@_extern(c, "swift_usableSize")
func _runtimeUsableSize(_ address: UnsafeRawPointer) -> Int

/// The storage that all empty collections share: never freed and never uniquely referenced, with 64
/// zero bytes after its header. It has no class, so don't ask for its type or call its methods
/// dynamically. A call compiles to a constant address and a retain.
@_extern(c, "swift_emptyStorage")
func _runtimeEmptyStorage() -> AnyObject

@_extern(c, "swift_retainCount")
func _runtimeRetainCount(_ object: AnyObject) -> Int

@_extern(c, "memcmp")
func _runtimeCompareBytes(_ a: UnsafeRawPointer, _ b: UnsafeRawPointer, _ count: Int) -> Int32

@_extern(c, "strlen")
func _runtimeStringLength(_ text: UnsafeRawPointer) -> Int
