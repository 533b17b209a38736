// RUN: %run | %FileCheck %s
enum Rank: Int, CaseIterable { case ace = 1, two, ten = 10, jack }
enum Suit: String { case hearts, spades = "S" }
print(Rank.allCases.map(\.rawValue), Rank(rawValue: 11) == .jack, Rank(rawValue: 3) == nil)
// CHECK: [1, 2, 10, 11] true true
print(Suit.hearts.rawValue, Suit(rawValue: "S") == .spades)
// CHECK-NEXT: hearts true
