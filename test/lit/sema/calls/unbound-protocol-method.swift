// RUN: %run | %FileCheck %s
protocol Named { func name(times: Int) -> String }
struct Cat: Named { func name(times: Int) -> String { String(repeating: "cat", count: times) } }
let method = Named.name
print(method(Cat())(2), Cat.name(Cat())(times: 1))
// CHECK: catcat cat
