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

// C calls Swift, which calls C again.
print(
  throughOneByte({ nextOneByte($0) }, OneByte(a: 1)).a,
  throughPadded({ nextPadded($0) }, Padded(a: 1, b: 2)).b,
  throughThreeFloats({ nextThreeFloats($0) }, ThreeFloats(x: 1, y: 2, z: 3)).z,
  throughFourDoubles({ nextFourDoubles($0) }, FourDoubles(a: 1, b: 2, c: 3, d: 4)).d,
  throughMixed(nextMixed, mixed).i, mixedStep()!(mixed).d,
  throughLarge({ nextLarge($0) }, Large(values: (1, 2, 3, 4, 5))).values.4,
  throughPacked({ nextPacked($0) }, Packed(tag: 1, value: 70000)).value,
  throughBits({ nextBits($0) }, bits).signedPart, throughTagged({ nextTagged($0) }, tagged).pair.b)
print(
  throughFloatAndDouble({ .init(x: Float($0.y), y: Double($0.x)) }, .init(x: 1, y: 2)).x,
  throughFloatsWithPadding({ .init(y: Double($0.x), x: Float($0.y)) }, .init(y: 1, x: 2)).y,
  throughFloatUnion({ .init(wide: Double($0.single)) }, .init(single: 1.5)).wide)

@_cdecl("scaled")
public func scale(_ value: ThreeFloats, by factor: Int8) -> ThreeFloats {
  ThreeFloats(x: value.x, y: value.y, z: value.z * Float(factor))
}

let four = FourDoubles(a: 1, b: 2, c: 3, d: 4)
let crowded = sumOfCrowded(
  { a, _, _, d, pair, last in Large(values: (0, 0, 0, 0, Int64(a + d + 10 * pair.b + 100 * last))) },
  four, four, ThreeFloats(x: 0, y: 0, z: 0.25), 0.5)
print(callScaled(), crowded)
