let third: Float16 = 1 / 3
print(third, Float16.pi, Float16.greatestFiniteMagnitude, Float16.leastNonzeroMagnitude, third.nextUp, third.bitPattern, third.ulp, Float16(70000.0))
print(Float16("0.1")!, Float(third), Int(Float16(2049)), Float16(exactly: 2049) as Any, (-third).sign, Float16(7).truncatingRemainder(dividingBy: 2), Float16(9).squareRoot())
print(MemoryLayout<Float16>.size, SIMD2<Float16>(1, 2) * 0.5, Float16(sign: .minus, exponent: 3, significand: 1.5), Double(exactly: third)!)
#if arch(x86_64)
  let wide = Float80(1) / 3
  let isRight =
    "\(wide) \(Float80.pi) \(Float80.ulpOfOne) \(wide.exponent) \(wide.significandBitPattern) \(Float80.greatestFiniteMagnitude)"
    == "0.33333333333333333334 3.1415926535897932385 1.084202172485504434e-19 -2 3074457345618258603 1.189731495357231765e+4932"
    && UInt64(Float80(UInt64.max)) == .max && Double(exactly: wide) == nil && Float80("1e-4940")!.isSubnormal && (-wide).nextUp > -wide
  precondition(isRight)
#endif
print(Int(exactly: -Double(Int.min)) as Any, Int(exactly: -0x1p63)!, UInt128(0x1.8p100), Int8(exactly: Float(-128))!, Double(UInt128.max), Float((1 << 100) + 1 as Int128))
