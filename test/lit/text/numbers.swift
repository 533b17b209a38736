print(0, -7, Int.max, Int.min, UInt64.max, Int8.min, 100_000_000_000_000, Int128.min)
print(String(255, radix: 16), String(-255, radix: 2), String(35, radix: 36, uppercase: true))
for text in ["42", "+42", "-128", "128", "", "-", "4 2", "0x1"] { print(Int8(text) as Any) }
print(
  UInt("-0") as Any, UInt("-1") as Any, Int("ff", radix: 16) as Any, Int("a12".dropFirst()) as Any)
print(0.1, 1e100, 1e-7, 100.0, -0.0, Double.nan, -Double.infinity, Float(0.1), 1.0 / 3.0)
print(Double("1e3") as Any, Double("1.5x") as Any, Float("-2.5") as Any, Bool("true") as Any)
print(-Double.nan, "\(Float.signalingNaN)", Double(nan: 5, signaling: false), (-Double.nan).description)
