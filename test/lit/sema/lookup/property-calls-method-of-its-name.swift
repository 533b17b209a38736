// RUN: %run | %FileCheck %s
struct Palette {
  static func standard(shades: Int) -> [Int] { Array(0..<shades) }
  static let standard = Palette.standard(shades: 2)
}
print(Palette.standard)
// CHECK: [0, 1]
