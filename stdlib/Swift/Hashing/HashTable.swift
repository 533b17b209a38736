// The table behind both `Dictionary` and `Set`, whose values are empty.
//
// It uses open addressing with linear probing, and is at most three quarters full. Beside its entry
// each bucket has a 32-bit tag: zero if it is free, and otherwise part of the key's hash. So a probe
// compares keys only when they very likely match, and keys are never hashed a second time. Removal
// shifts later entries back instead of leaving a marker.
//
// The home bucket is the top of the tag's product with a number that differs for each table size.
// Otherwise filling a small table in the order of a large one would take quadratic time.

internal struct _HashEntry<Key, Value> {
  var key: Key
  var value: Value
}

/// The entries follow the header, and the tags follow them. All empty tables without buckets share
/// one header of zeros from the runtime, which is never uniquely referenced.
internal class _HashHeader {
  final var count: Int = 0
  final var bucketCount: Int = 0
  final var shift: UInt64 = 0
  final var multiplier: UInt64 = 0
  final var tagsAddress: UInt = 0
  /// No bucket before this one is in use. It keeps emptying a table from the front linear.
  final var firstCandidate: Int = 0

  @inline(__always)
  final var tags: UnsafeMutablePointer<UInt32> { return Builtin.convert(tagsAddress) }

  @inline(__always)
  final var capacity: Int { return bucketCount &- bucketCount &>> 2 }

  @inline(__always)
  final func homeBucket(of tag: UInt32) -> Int {
    return Int(truncatingIfNeeded: (UInt64(tag) &* multiplier) &>> shift)
  }

  /// The first bucket in use from `start` on, or `bucketCount`.
  @inline(__always)
  final func occupiedBucket(from start: Int) -> Int {
    var bucket: Int = start
    while bucket < bucketCount && tags[bucket] == 0 { bucket &+= 1 }
    return bucket
  }

  /// A bit for each of up to 64 buckets from `start` on, set if it is in use.
  @inline(never)
  final func occupancy(from start: Int) -> UInt64 {
    var bits: UInt64 = 0
    var end: Int = Swift.min(start &+ 64, bucketCount)
    while end > start {
      end &-= 4
      // The top bit of a tag is set, and those of four tags are brought together.
      let low: UInt64 = Builtin.loadUnaligned(tags._at(end))
      let high: UInt64 = Builtin.loadUnaligned(tags._at(end &+ 2))
      let spread: UInt64 = (low >> 31) & 0x1_0000_0001 | (high >> 29) & 0x4_0000_0004
      bits = bits << 4 | (spread | spread >> 31) & 15
    }
    return bits
  }

  /// Where a key with `tag` that is not yet present belongs.
  final func freeBucket(for tag: UInt32) -> Int {
    var bucket: Int = homeBucket(of: tag)
    while tags[bucket] != 0 { bucket = (bucket &+ 1) & (bucketCount &- 1) }
    return bucket
  }

  /// Sets up a new header for `buckets` free buckets, a power of two.
  final func prepare(buckets: Int, tagsAddress address: UInt) {
    count = 0
    bucketCount = buckets
    firstCandidate = buckets
    shift = UInt64(buckets.leadingZeroBitCount &+ 1)
    var hasher = Hasher()
    hasher._combine(shift)
    multiplier = hasher._state | 1
    tagsAddress = address
    Builtin.fillMemory(tags, 0, buckets &* 4)
  }

  static func bucketCount(forCapacity capacity: Int) -> Int {
    var buckets: Int = 4
    while buckets - buckets / 4 < capacity { buckets *= 2 }
    return buckets
  }
}

/// Walks the buckets in use. It gathers 64 of them at a time into bits, because a branch on each
/// tag could not be predicted.
internal struct _BucketCursor {
  /// Where the buckets that `pending` stands for start.
  private var start: Int
  private var pending: UInt64 = 0

  @inline(__always)
  init(_ storage: _HashHeader) {
    start = storage.firstCandidate & ~63 &- 64
  }

  @inline(__always)
  mutating func next(in storage: _HashHeader) -> Int? {
    while pending == 0 {
      if start &+ 64 >= storage.bucketCount { return nil }
      start &+= 64
      pending = storage.occupancy(from: start)
    }
    let bucket: Int = start &+ pending.trailingZeroBitCount
    pending &= pending &- 1
    return bucket
  }
}

internal final class _HashStorage<Entry>: _HashHeader {
  deinit {
    destroyEntries()
  }

  func destroyEntries() {
    if Builtin.isTrivial(Entry.self) || count == 0 { return }
    let entries: UnsafeMutablePointer<Entry> = Builtin.tailAddress(self, Entry.self)
    var cursor = _BucketCursor(self)
    while let bucket = cursor.next(in: self) { Builtin.destroy(entries._at(bucket), Entry.self) }
  }
}

/// The position of an entry in a dictionary or a set. It is valid until one is added or removed.
public struct _HashIndex<Key, Value>: Comparable, Hashable, Sendable {
  internal let _bucket: Int

  public static func < (lhs: Self, rhs: Self) -> Bool {
    return lhs._bucket < rhs._bucket
  }
}

/// Where a key is, or where it belongs.
internal struct _HashSlot {
  let bucket: Int
  let tag: UInt32
  let isOccupied: Bool
}

internal struct _HashTable<Key: Hashable, Value> {
  typealias Entry = _HashEntry<Key, Value>

  var storage: _HashHeader

  @inline(__always)
  init() {
    storage = Builtin.reinterpret(_runtimeEmptyStorage())
  }

  init(buckets: Int) {
    let tagRoom: Int = buckets * 4 / Builtin.strideOf(Entry.self) + 1
    storage = Builtin.allocateWithTail(_HashStorage<Entry>.self, buckets + tagRoom, Entry.self)
    storage.prepare(buckets: buckets, tagsAddress: entries._at(buckets)._address)
  }

  init(capacity: Int) {
    if capacity <= 0 {
      self.init()
    } else {
      self.init(buckets: _HashHeader.bucketCount(forCapacity: capacity))
    }
  }

  @_transparent
  var entries: UnsafeMutablePointer<Entry> { return Builtin.tailAddress(storage, Entry.self) }

  @_transparent var count: Int { return storage.count }

  // MARK: Walking

  var startBucket: Int { return storage.occupiedBucket(from: storage.firstCandidate) }

  func bucket(after bucket: Int) -> Int {
    check(bucket)
    return storage.occupiedBucket(from: bucket &+ 1)
  }

  @inline(__always)
  func nextEntry(from cursor: inout _BucketCursor) -> UnsafeMutablePointer<Entry>? {
    guard let bucket = cursor.next(in: storage) else { return nil }
    return entries._at(bucket)
  }

  /// Stops the program unless `bucket`, which comes from an index, is in use.
  func check(_ bucket: Int) {
    _precondition(
      UInt(bitPattern: bucket) < UInt(bitPattern: storage.bucketCount) && storage.tags[bucket] != 0,
      "Attempting to access elements using an invalid index")
  }

  // MARK: Finding

  /// The table must have buckets.
  @inline(__always)
  private func probe(_ key: Key) -> _HashSlot {
    let tag: UInt32 = UInt32(truncatingIfNeeded: _hash(key)) | 0x8000_0000
    let tags: UnsafeMutablePointer<UInt32> = storage.tags
    var bucket: Int = storage.homeBucket(of: tag)
    while true {
      let present: UInt32 = tags[bucket]
      if present == tag && entries[bucket].key == key {
        return _HashSlot(bucket: bucket, tag: tag, isOccupied: true)
      }
      if present == 0 { return _HashSlot(bucket: bucket, tag: tag, isOccupied: false) }
      bucket = (bucket &+ 1) & (storage.bucketCount &- 1)
    }
  }

  /// The bucket that holds `key`.
  func find(_ key: Key) -> Int? {
    if storage.count == 0 { return nil }
    let slot: _HashSlot = probe(key)
    if slot.isOccupied { return slot.bucket }
    return nil
  }

  // MARK: Changing

  /// Gives the table storage that it shares with no other. Entries stay in their buckets.
  @inline(__always)
  mutating func makeUnique() {
    if _slowPath(!Builtin.isUnique(&storage)) { storage = copiedStorage() }
  }

  /// The slot for `key` in unshared storage, ready for `insert` if it is not occupied.
  mutating func slotForWriting(_ key: Key) -> _HashSlot {
    makeUnique()
    let slot: _HashSlot = probe(key)
    if _fastPath(slot.isOccupied || storage.count < storage.capacity) { return slot }
    storage = movedStorage(buckets: storage.bucketCount &* 2)
    return _HashSlot(bucket: storage.freeBucket(for: slot.tag), tag: slot.tag, isOccupied: false)
  }

  @inline(__always)
  func insert(_ key: __owned Key, _ value: __owned Value, at slot: _HashSlot) {
    entries._at(slot.bucket).initialize(to: Entry(key: key, value: value))
    storage.tags[slot.bucket] = slot.tag
    storage.count &+= 1
    storage.firstCandidate = Swift.min(storage.firstCandidate, slot.bucket)
  }

  mutating func remove(at bucket: Int) -> Entry {
    makeUnique()
    let entry: Entry = entries._at(bucket).move()
    close(bucket)
    return entry
  }

  /// Frees a bucket whose entry has been moved out.
  func close(_ bucket: Int) {
    let tags: UnsafeMutablePointer<UInt32> = storage.tags
    let mask: Int = storage.bucketCount &- 1
    var hole: Int = bucket
    var next: Int = (hole &+ 1) & mask
    while tags[next] != 0 {
      // An entry may move back only as far as its home.
      let displacement: Int = (next &- storage.homeBucket(of: tags[next])) & mask
      if displacement >= (next &- hole) & mask {
        entries._at(hole).initialize(to: entries._at(next).move())
        tags[hole] = tags[next]
        hole = next
      }
      next = (next &+ 1) & mask
    }
    tags[hole] = 0
    storage.count &-= 1

    let limit: Int = Swift.min(storage.firstCandidate &+ 4, mask)
    while storage.firstCandidate < limit && tags[storage.firstCandidate] == 0 {
      storage.firstCandidate &+= 1
    }
  }

  mutating func reserve(_ capacity: Int) {
    if capacity <= storage.capacity { return }
    makeUnique()
    storage = movedStorage(buckets: _HashHeader.bucketCount(forCapacity: capacity))
  }

  mutating func removeAllKeepingCapacity() {
    if !Builtin.isUnique(&storage) {
      self = _HashTable<Key, Value>(capacity: storage.capacity)
      return
    }
    let typed: _HashStorage<Entry> = Builtin.reinterpret(storage)
    typed.destroyEntries()
    storage.prepare(buckets: storage.bucketCount, tagsAddress: storage.tagsAddress)
  }

  /// A table with the same keys in the same buckets, and values made by `transform`.
  func mapValues<T>(_ transform: (Value) throws -> T) rethrows -> _HashTable<Key, T> {
    let result = _HashTable<Key, T>(buckets: Swift.max(storage.bucketCount, 4))
    var cursor = _BucketCursor(storage)
    while let bucket = cursor.next(in: storage) {
      let tag: UInt32 = storage.tags[bucket]
      let value: T = try transform(entries[bucket].value)
      let slot = _HashSlot(bucket: bucket, tag: tag, isOccupied: false)
      result.insert(entries[bucket].key, value, at: slot)
    }
    return result
  }

  @inline(never)
  private func copiedStorage() -> _HashHeader {
    return mapValues({ (value: Value) -> Value in value }).storage
  }

  /// Leaves the present storage, which must be unshared, without entries.
  @inline(never)
  private func movedStorage(buckets: Int) -> _HashHeader {
    let result = _HashTable<Key, Value>(buckets: buckets)
    var cursor = _BucketCursor(storage)
    while let bucket = cursor.next(in: storage) {
      let tag: UInt32 = storage.tags[bucket]
      let target: Int = result.storage.freeBucket(for: tag)
      result.entries._at(target).initialize(to: entries._at(bucket).move())
      result.storage.tags[target] = tag
    }
    result.storage.count = storage.count
    result.storage.firstCandidate = 0
    storage.count = 0
    return result.storage
  }
}
