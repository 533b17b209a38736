// These exhaust a search that tries every combination of overloads, and so reach the step limit.
// RUN: %swiftc -typecheck -verify %s
let drift: Double = -(7 + 1) + -(2 * 3) - -(9 + 4) + -(5 - 8) + 6 * (1 + 2) / (3 - 4) + 5 * 6 - 7
let late = 1 + 2 - 3 * 4 / 5 + 6 - 7 * 8 / 9 + 10 - 11 * 12 / 13 + 14 - 15 * 16 / 17 + 0.5
let ruler = [0] + (1...3).map { $0 * 2 } + [7] + (1...2).map { $0 * 10 + 1 } + [5] + (6...7).map { -$0 } + [9]
func total(_ a: Int!, _ b: Int!, _ c: Int!) -> Int { a + b + c + a + b + c + a + b + c + a + b + c }
let row = 14, hall = "B"
let ticket = "hall " + hall + ", wing " + hall + ", guest " + hall + ", row " + row + "."
// expected-error@-1 {{binary operator '+' cannot be applied to operands of type 'String' and 'Int'}}
let chain = (1...9).map { $0 * 2 + 1 }.filter { $0 % 3 != 0 }.compactMap { $0 > 1 ? $0 - 1 : nil }
  .sorted { $0 > $1 }.flatMap { [$0, 1] }.reversed().dropFirst().map { $0 + "a" }
// expected-error@-1 {{binary operator '+' cannot be applied to operands of type 'Int' and 'String'}}
