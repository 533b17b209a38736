// The library is named only in the module map, and is linked by a second run of the compiler.
// RUN: %swiftc -I %S/Inputs -c %s && %swiftc zlib.o -o %t && %t | %FileCheck %s
import CZlib

let text = Array(String(repeating: "swift ", count: 100).utf8)
var packed = [UInt8](repeating: 0, count: Int(compressBound(uLong(text.count))))
var packedSize = uLongf(packed.count)
// CHECK: true true
print(compress(&packed, &packedSize, text, uLong(text.count)) == Z_OK, packedSize < 50)

var unpacked = [UInt8](repeating: 0, count: text.count)
var stream = z_stream()
inflateInit_(&stream, ZLIB_VERSION, Int32(MemoryLayout<z_stream>.size))
let status = packed.withUnsafeMutableBufferPointer { input in
  unpacked.withUnsafeMutableBufferPointer { output in
    stream.next_in = input.baseAddress
    stream.avail_in = uInt(packedSize)
    stream.next_out = output.baseAddress
    stream.avail_out = uInt(output.count)
    return inflate(&stream, Z_FINISH)
  }
}
inflateEnd(&stream)
// CHECK-NEXT: true 600 true
print(status == Z_STREAM_END, stream.total_out, unpacked == text)
