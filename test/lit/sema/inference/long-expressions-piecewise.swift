// Every operand here has several possible types, so the whole is solved from the inside out.
// RUN: %swiftc -typecheck -verify %s
func check(s: String, part: Substring, name: String?, on: Bool, xs: [Int], v: SIMD4<Float>, n: Int!) {
  let _: String = "a" + s + (name ?? "") + part + (on ? "x" : "y") + "b" + (name ?? "") + part
    + (on ? "x" : "y") + "c" + (name ?? "") + part + (on ? "x" : "y") + "d"
  let _: [Int] = xs.map { $0 * 2 } + [1] + xs.reversed() + xs[1...] + xs.map { $0 + 1 } + [2]
    + xs.reversed() + xs[1...] + xs.filter { $0 > 1 } + [3] + xs.reversed() + xs[1...]
  let _: SIMD4<Float> = v * 1 - SIMD4(1, 2, 3, 4) / 2 + v * 2 - SIMD4(1, 2, 3, 4) / 2 + v * 3
    - SIMD4(1, 2, 3, 4) / 2 + v * 4 - SIMD4(1, 2, 3, 4) / 2
  let _: Int = n * 1 + n * 2 + n * 3 + n * 4 + n * 5 + n * 6 + n * 7 + n * 8 + n * 9 + n * 10 + n

  _ = max(1, 2) * abs(-1) + max(2, 3) * abs(-2) + max(3, 4) * abs(-3) + max(4, 5) * abs(-4)
    + max(5, 6) * abs(-5) + max(6, 7) * abs(-6) + max(7, 8) * abs(-7) + max(8, 9) * abs(-8)
    + s // expected-error {{operands of type 'Int' and 'String'}}
  _ = xs.flatMap { a in xs.flatMap { b in xs.flatMap { c in xs.flatMap { d in xs.flatMap { e in
    xs.flatMap { f in xs.flatMap { g in
      [a + b * c - d + e * f - g + s] // expected-error {{operands of type 'Int' and 'String'}}
    } } } } } } }
  _ = on ? 1 : !on ? 2 : on ? 3 : s // expected-error {{mismatching types}}
}
