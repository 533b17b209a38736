// A slot whose destroy depends on a flag is promoted only once the flag is folded.
// RUN: %swiftc -O -sil-verify-all -emit-sil %s -o %t.sil
struct E: Error { let s: String }
func f(_ k: Int) throws {
  let found: String
  switch k {
  case 0: throw E(s: "null \(k)")
  case 1: found = "bool"
  default: found = "a dictionary \(k)"
  }
  throw E(s: "found \(found)")
}
try f(CommandLine.arguments.count)
