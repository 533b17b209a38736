// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

var data = Data("hello".utf8)
data.append(contentsOf: [0, 255])
let slice = data[2..<5]
print(data, slice.startIndex, Array(slice), slice == Data("llo".utf8), data.subdata(in: 2..<5).startIndex)
// CHECK: 7 bytes 2 [108, 108, 111] true 0
print((0...4).map { data.prefix($0).base64EncodedString() })
// CHECK-NEXT: ["", "aA==", "aGU=", "aGVs", "aGVsbA=="]
print(["aGVsbG8=", "aGVsbA==", "aGVsbG8", "a$==", ""].map { Data(base64Encoded: $0).map(Array.init) })
// CHECK-NEXT: [Optional([104, 101, 108, 108, 111]), Optional([104, 101, 108, 108]), nil, nil, Optional([])]
print(String(data: data, encoding: .utf8) as Any, String(data: Data([0xe9]), encoding: .isoLatin1) as Any)
// CHECK-NEXT: nil Optional("é")
print(Array("é".data(using: .utf16BigEndian)!), Array("é".data(using: .utf16)!), "é".data(using: .ascii) as Any)
// CHECK-NEXT: [0, 233] [255, 254, 233, 0] nil
print(String(data: "a😀".data(using: .utf16)!, encoding: .utf16)!, "a😀".lengthOfBytes(using: .utf32))
// CHECK-NEXT: a😀 8
data.count = 2
print(Array(data + Data(count: 1)), data.withUnsafeBytes { $0.loadUnaligned(as: UInt16.self) })
// CHECK-NEXT: [104, 101, 0] 25960
