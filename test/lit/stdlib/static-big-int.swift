struct Wide: ExpressibleByIntegerLiteral {
  let value: StaticBigInt
  init(integerLiteral value: StaticBigInt) { self.value = value }
}
for wide: Wide in [0, -1, 255, -256, 0x1_0000_0000_0000_0002, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff, -0x1_0000_0000_0000_0000_0000_0000_0000_0000_0001] {
  print(wide.value, wide.value.signum(), wide.value.bitWidth, wide.value[0], wide.value[1], wide.value[5])
}
