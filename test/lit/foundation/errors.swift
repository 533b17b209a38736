// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

enum Plain: Error { case first, second }
struct Bare: Error {}
struct Described: LocalizedError { var errorDescription: String? { "described" } }
struct Reasoned: LocalizedError { var failureReason: String? { "A reason." } }

print(Plain.second.localizedDescription)
// CHECK: The operation could not be completed. (main.Plain error 1.)
print(Bare().localizedDescription)
// CHECK-NEXT: The operation could not be completed. (main.Bare error 1.)
print((Described() as Error).localizedDescription)
// CHECK-NEXT: described
print(Reasoned().localizedDescription)
// CHECK-NEXT: The operation could not be completed. A reason.
let error = NSError(domain: "shop", code: 7, userInfo: [NSLocalizedDescriptionKey: "sold out"])
print(error.localizedDescription, error.code)
// CHECK-NEXT: sold out 7
print(NSError(domain: "shop", code: 7).localizedDescription)
// CHECK-NEXT: The operation could not be completed. (shop error 7.)
print(NSError(domain: "shop", code: 7))
// CHECK-NEXT: Error Domain=shop Code=7 "(null)"
