// The two widths that the processor changes in one step.

/// Memory for either width, at an address that never changes.
public final class _AtomicCell {
  var word: UInt64 = 0
  var pair: UInt128 = 0
}

/// The bits that stand for an atomic value. Equal values must have equal bits.
public protocol _AtomicStorage: Equatable {
  static func _load(from cell: _AtomicCell) -> Self

  // These two give what was there.
  func _exchange(in cell: _AtomicCell) -> Self
  func _replace(_ expected: Self, in cell: _AtomicCell) -> Self
}

public struct _AtomicWord: _AtomicStorage {
  let bits: UInt64

  public static func _load(from cell: _AtomicCell) -> Self {
    Self(bits: _runtimeAtomicLoad(&cell.word))
  }

  public func _exchange(in cell: _AtomicCell) -> Self {
    Self(bits: _runtimeAtomicExchange(&cell.word, bits))
  }

  public func _replace(_ expected: Self, in cell: _AtomicCell) -> Self {
    Self(bits: _runtimeAtomicCompareExchange(&cell.word, expected.bits, bits))
  }
}

public struct _AtomicPair: _AtomicStorage {
  let bits: UInt128

  public static func _load(from cell: _AtomicCell) -> Self {
    Self(bits: 0)._replace(Self(bits: 0), in: cell)
  }

  public func _exchange(in cell: _AtomicCell) -> Self {
    var expected = Self(bits: 0)
    while true {
      let found = _replace(expected, in: cell)
      if found == expected { return found }
      expected = found
    }
  }

  public func _replace(_ expected: Self, in cell: _AtomicCell) -> Self {
    Self(bits: _runtimeAtomicCompareExchangePair(&cell.pair, expected.bits, bits))
  }
}
