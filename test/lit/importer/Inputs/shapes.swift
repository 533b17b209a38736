import Shapes

print(
  nextOneByte(OneByte(a: 1)).a, nextPadded(Padded(a: 1, b: 2)).b,
  nextTwoFloats(TwoFloats(x: 1, y: 2)).y)
print(
  nextThreeFloats(ThreeFloats(x: 1, y: 2, z: 3)).z,
  nextFourDoubles(FourDoubles(a: 1, b: 2, c: 3, d: 4)).d)
let mixed = nextMixed(Mixed(d: 0.5, i: -3))
print(mixed.d, mixed.i, sumOfMany(mixed, mixed, mixed, mixed, mixed, mixed, mixed, -100))
let nested = nextNested(Nested(inner: Padded(a: 1, b: 2), after: 3))
print(
  nested.inner.b, nested.after, MemoryLayout<Nested>.size,
  nextLarge(Large(values: (1, 2, 3, 4, 5))).values)
print(
  nextPacked(Packed(tag: 1, value: 70000)).value, MemoryLayout<Packed>.size,
  nextWord(Word(word: 0x0403_0200)).bytes)
let bits = nextBits(Bits(low: 6, signedPart: -20, flag: false, wide: 1 << 49))
print(bits.low, bits.signedPart, bits.flag, bits.wide)
var tagged = Tagged()
tagged.integer = 41
tagged.pair.b = 6
print(nextTagged(tagged).integer, nextTagged(tagged).pair.b)
