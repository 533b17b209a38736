// RUN: %run | %FileCheck --match-full-lines %s
enum Request { @TaskLocal static var id = 0 }
await Request.$id.withValue(7) {
  async let child = Request.id
  print(await child, await Task { Request.id }.value, await Task.detached { Request.id }.value)
}
print(Request.id)

// CHECK: 7 7 0
// CHECK-NEXT: 0
// CHECK-NOT: {{.+}}
