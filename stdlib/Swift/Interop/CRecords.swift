// What the Swift form of an imported C struct or union is made of. All types here are trivial.

/// The value whose bytes are all zero.
@inline(__always)
public func _cZeroed<T>(_ type: T.Type) -> T {
  return Builtin.zero()
}

/// The body of a declaration that cannot be used.
public func _cUnavailable() -> Never {
  Builtin.trap()
}

@inline(__always)
public func _cLoad<Record, Field>(_ record: Record, at offset: Int, as type: Field.Type) -> Field {
  var copy: Record = record
  let start: UnsafeRawPointer = Builtin.addressOf(&copy)
  return Builtin.loadUnaligned(Builtin.advance(start, offset))
}

@inline(__always)
public func _cStore<Record, Field>(_ value: Field, in record: inout Record, at offset: Int) {
  let start: UnsafeMutableRawPointer = Builtin.addressOf(&record)
  Builtin.storeUnaligned(value, Builtin.advance(start, offset))
}

/// Reads a bit field. `position` counts bits from the lowest of the record's first byte.
public func _cLoadBits<Record, Field>(
  _ record: Record, at position: Int, width: Int, isSigned: Bool, as type: Field.Type
) -> Field {
  var copy: Record = record
  let start: UnsafeMutablePointer<UInt8> = Builtin.addressOf(&copy)
  let raised: UInt128 = _bytesAround(start, position, width) << (128 - width - position % 8)
  let lowered: UInt128 =
    isSigned
    ? UInt128(bitPattern: Int128(bitPattern: raised) >> (128 - width)) : raised >> (128 - width)
  return _cLoad(lowered, at: 0, as: type)
}

public func _cStoreBits<Record, Field>(
  _ value: Field, in record: inout Record, at position: Int, width: Int
) {
  var bits: UInt128 = 0
  _cStore(value, in: &bits, at: 0)
  let start: UnsafeMutablePointer<UInt8> = Builtin.addressOf(&record)
  let mask: UInt128 = ~(UInt128.max << width) << (position % 8)
  var merged: UInt128 =
    (_bytesAround(start, position, width) & ~mask) | ((bits << (position % 8)) & mask)
  let source: UnsafeRawPointer = Builtin.addressOf(&merged)
  Builtin.moveMemory(start + position / 8, source, _byteCount(position, width))
}

private func _byteCount(_ position: Int, _ width: Int) -> Int {
  return (position % 8 + width + 7) / 8
}

/// The bytes that a bit field touches.
private func _bytesAround(_ start: UnsafeMutablePointer<UInt8>, _ position: Int, _ width: Int)
  -> UInt128
{
  var bits: UInt128 = 0
  let target: UnsafeMutableRawPointer = Builtin.addressOf(&bits)
  Builtin.moveMemory(target, start + position / 8, _byteCount(position, width))
  return bits
}
