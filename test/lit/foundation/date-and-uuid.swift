// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

let leapDay = Date(timeIntervalSince1970: 951_782_400.75)
print(leapDay, leapDay + 86400, Date(timeIntervalSince1970: -1), Date(timeIntervalSinceReferenceDate: 0))
// CHECK: 2000-02-29 00:00:00 +0000 2000-03-01 00:00:00 +0000 1969-12-31 23:59:59 +0000 2001-01-01 00:00:00 +0000
print(leapDay.timeIntervalSinceReferenceDate, leapDay < Date(), Date.distantFuture)
// CHECK-NEXT: -26524799.25 true 4001-01-01 00:00:00 +0000
let formatter = ISO8601DateFormatter()
print(formatter.string(from: leapDay), formatter.date(from: "2024-12-31T23:30:00-01:30") as Any, formatter.date(from: "soon") as Any)
// CHECK-NEXT: 2000-02-29T00:00:00Z Optional(2025-01-01 01:00:00 +0000) nil
print(UUID(uuidString: "e621e1f8-c36c-495a-93fc-0c247a3e6e5f") as Any, UUID(uuidString: "e621e1f8") as Any)
// CHECK-NEXT: Optional(E621E1F8-C36C-495A-93FC-0C247A3E6E5F) nil
let fresh = UUID()
print(fresh != UUID(), UUID(uuidString: fresh.uuidString) == fresh, Array(fresh.uuidString)[14])
// CHECK-NEXT: true true 4

let counted = UUID(uuid: (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 255))
print(counted, counted.uuid.1, counted.uuid.15)
// CHECK-NEXT: 00010203-0405-0607-0809-0A0B0C0D0EFF 1 255
