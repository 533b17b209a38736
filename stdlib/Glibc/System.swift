// The commonest functions of <stdlib.h>, <stdio.h>, <string.h>, <time.h> and <unistd.h>.

public typealias size_t = Int
public typealias time_t = Int
public typealias clock_t = Int

// MARK: The process

public var EXIT_SUCCESS: Int32 { return 0 }
public var EXIT_FAILURE: Int32 { return 1 }

@_extern(c, "exit") public func exit(_ status: Int32) -> Never
@_extern(c, "abort") public func abort() -> Never
@_extern(c, "getpid") public func getpid() -> Int32
@_extern(c, "getenv") public func getenv(_ name: UnsafePointer<CChar>) -> UnsafeMutablePointer<
  CChar
>!

@_extern(c, "__errno_location") private func errnoLocation() -> UnsafeMutablePointer<Int32>

public var errno: Int32 {
  get { return errnoLocation().pointee }
  set { errnoLocation().pointee = newValue }
}

@_extern(c, "strerror") public func strerror(_ code: Int32) -> UnsafeMutablePointer<CChar>!

// MARK: Memory and C strings

@_extern(c, "malloc") public func malloc(_ size: Int) -> UnsafeMutableRawPointer!
@_extern(c, "calloc") public func calloc(_ count: Int, _ size: Int) -> UnsafeMutableRawPointer!
@_extern(c, "free") public func free(_ memory: UnsafeMutableRawPointer!)

@_extern(c, "realloc")
public func realloc(_ memory: UnsafeMutableRawPointer!, _ size: Int) -> UnsafeMutableRawPointer!

@discardableResult @_extern(c, "memcpy")
public func memcpy(_ target: UnsafeMutableRawPointer, _ source: UnsafeRawPointer, _ count: Int)
  -> UnsafeMutableRawPointer!

@discardableResult @_extern(c, "memmove")
public func memmove(_ target: UnsafeMutableRawPointer, _ source: UnsafeRawPointer, _ count: Int)
  -> UnsafeMutableRawPointer!

@discardableResult @_extern(c, "memset")
public func memset(_ target: UnsafeMutableRawPointer, _ byte: Int32, _ count: Int)
  -> UnsafeMutableRawPointer!

@_extern(c, "memcmp") public func memcmp(_ a: UnsafeRawPointer, _ b: UnsafeRawPointer, _ count: Int)
  -> Int32
@_extern(c, "strlen") public func strlen(_ text: UnsafePointer<CChar>) -> Int
@_extern(c, "strcmp") public func strcmp(_ a: UnsafePointer<CChar>, _ b: UnsafePointer<CChar>)
  -> Int32
@_extern(c, "strdup") public func strdup(_ text: UnsafePointer<CChar>) -> UnsafeMutablePointer<
  CChar
>!
@_extern(c, "atoi") public func atoi(_ text: UnsafePointer<CChar>) -> Int32
@_extern(c, "atof") public func atof(_ text: UnsafePointer<CChar>) -> Double

// MARK: Streams

@discardableResult @_extern(c, "puts") public func puts(_ text: UnsafePointer<CChar>) -> Int32
@discardableResult @_extern(c, "putchar") public func putchar(_ byte: Int32) -> Int32
@_extern(c, "getchar") public func getchar() -> Int32

@discardableResult @_extern(c, "write")
public func write(_ descriptor: Int32, _ bytes: UnsafeRawPointer!, _ count: Int) -> Int

@discardableResult @_extern(c, "read")
public func read(_ descriptor: Int32, _ buffer: UnsafeMutableRawPointer!, _ count: Int) -> Int

// MARK: Time and chance

public var CLOCKS_PER_SEC: Int { return 1_000_000 }
public var RAND_MAX: Int32 { return Int32.max }

@_extern(c, "clock") public func clock() -> Int
@discardableResult @_extern(c, "time") public func time(_ result: UnsafeMutablePointer<Int>!) -> Int
@discardableResult @_extern(c, "sleep") public func sleep(_ seconds: UInt32) -> UInt32
@discardableResult @_extern(c, "usleep") public func usleep(_ microseconds: UInt32) -> Int32
@_extern(c, "rand") public func rand() -> Int32
@_extern(c, "srand") public func srand(_ seed: UInt32)
@_extern(c, "random") public func random() -> Int
@_extern(c, "srandom") public func srandom(_ seed: UInt32)
@_extern(c, "drand48") public func drand48() -> Double
@_extern(c, "srand48") public func srand48(_ seed: Int)
