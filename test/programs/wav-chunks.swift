// Writes a tiny RIFF file into Data, and reads its chunks back.
import Foundation

extension Data {
    mutating func append<T: FixedWidthInteger>(little value: T) {
        Swift.withUnsafeBytes(of: value.littleEndian) { append(contentsOf: $0) }
    }
    func integer<T: FixedWidthInteger>(at offset: Int, as _: T.Type = T.self) -> T {
        var value = T.zero
        _ = Swift.withUnsafeMutableBytes(of: &value) {
            copyBytes(to: $0, from: startIndex + offset..<startIndex + offset + MemoryLayout<T>.size)
        }
        return T(littleEndian: value)
    }
    var hexDump: String {
        stride(from: 0, to: count, by: 16).map { row in
            let bytes = dropFirst(row).prefix(16)
            let shown = String(bytes.map { (32..<127).contains($0) ? Character(Unicode.Scalar($0)) : "." })
            return String(format: "%04X  ", row)
                + bytes.map { String(format: "%02hhx", $0) }.joined(separator: " ").padding(
                    toLength: 49, withPad: " ", startingAt: 0) + shown
        }.joined(separator: "\n")
    }
}
func chunk(_ tag: String, _ fill: (inout Data) -> Void) -> Data {
    var body = Data(capacity: 32)
    fill(&body)
    var out = tag.data(using: .ascii)!
    out.append(little: UInt32(body.count))
    return out + body + Data(repeating: 0, count: body.count % 2)
}
let samples = (0..<8).map { Int16((sin(Double($0) * .pi / 4) * Double(Int16.max)).rounded()) }
var file = chunk("RIFF") {
    $0 += "WAVE".utf8
    $0 += chunk("fmt ") { d in
        d.append(little: UInt16(1))
        d.append(little: 8000 as Int32)
        d.append(little: Float(0.5).bitPattern)
    }
    $0 += chunk("note") { $0.append("héé".data(using: .utf8)!) }
    $0 += chunk("data") { d in samples.withUnsafeBufferPointer { d.append($0) } }
}
print(file.hexDump)
var rest = file[12...]
while rest.count >= 8 {
    let size = Int(rest.integer(at: 4, as: UInt32.self))
    let body = rest.dropFirst(8).prefix(size)
    print(
        String(bytes: rest.prefix(4), encoding: .ascii)!, body, body.startIndex, body.indices,
        Data(body).startIndex)
    if rest.starts(with: "data".utf8) {
        print(Data(body).withUnsafeBytes { Array($0.bindMemory(to: Int16.self)) })
    }
    rest = rest.dropFirst(8 + size + size % 2)
}
let note = file.range(of: Data("note".utf8))!
file.replaceSubrange(note, with: Data("NOTE!".utf8))
file.remove(at: note.upperBound)
file.resetBytes(in: 4..<8)
file.withUnsafeMutableBytes { (raw: UnsafeMutableRawBufferPointer) in
    raw.storeBytes(of: 0x5846_4952, as: UInt32.self)
}
print(file.subdata(in: 0..<36).hexDump, file.split(separator: 0).count, file.lastIndex(of: 0x7F) as Any)
print(
    file.base64EncodedString(options: [.lineLength64Characters, .endLineWithLineFeed]),
    Data(base64Encoded: "aG k=", options: .ignoreUnknownCharacters)!.map { $0 },
    Data(base64Encoded: "aGk") as Any)
print(
    [UInt8](Data(bytes: samples, count: 4)), Set([Data([1]), Data([0, 1])[1...]]).count, Data().isEmpty,
    Data(file.reversed().prefix(2)).debugDescription)
let id = UUID(uuid: (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 255))
print(
    id, id.uuid.15, UUID(uuidString: "nope") as Any, UUID() == UUID(),
    id < UUID(uuidString: "10000000-0000-0000-0000-000000000000")!)
