// A hand-made Decoder over nested dictionaries of Any.
struct Index: CodingKey {
    let intValue: Int?, stringValue: String
    init(intValue: Int) {
        self.intValue = intValue
        stringValue = "#\(intValue)"
    }
    init(stringValue: String) {
        intValue = Int(stringValue)
        self.stringValue = stringValue
    }
}
struct AnyDecoder: Decoder, SingleValueDecodingContainer {
    let value: Any?
    var codingPath: [any CodingKey] = []
    var userInfo: [CodingUserInfoKey: Any] { [:] }
    func cast<T>(_: T.Type = T.self) throws -> T {
        guard let value else {
            throw DecodingError.valueNotFound(T.self, .init(codingPath: codingPath, debugDescription: "nil"))
        }
        guard let result = value as? T else {
            throw DecodingError.typeMismatch(
                T.self, .init(codingPath: codingPath, debugDescription: "found \(type(of: value))"))
        }
        return result
    }
    func container<K: CodingKey>(keyedBy _: K.Type) throws -> KeyedDecodingContainer<K> {
        KeyedDecodingContainer(Keyed(fields: try cast(), codingPath: codingPath))
    }
    func unkeyedContainer() throws -> any UnkeyedDecodingContainer {
        Unkeyed(items: try cast(), codingPath: codingPath)
    }
    func singleValueContainer() -> any SingleValueDecodingContainer { self }
    func decodeNil() -> Bool { value == nil }
    func decode<T: Decodable>(_: T.Type) throws -> T {
        if let integer = T.self as? any FixedWidthInteger.Type {
            return integer.init(clamping: try cast(Int.self)) as! T
        }
        return T.self is any LosslessStringConvertible.Type ? try cast() : try T(from: self)
    }
    struct Keyed<Key: CodingKey>: KeyedDecodingContainerProtocol {
        let fields: [String: Any?], codingPath: [any CodingKey]
        var allKeys: [Key] { fields.keys.sorted().compactMap(Key.init) }
        func child(_ key: any CodingKey) throws -> AnyDecoder {
            guard let value = fields[key.stringValue] else {
                throw DecodingError.keyNotFound(
                    key, .init(codingPath: codingPath, debugDescription: "absent"))
            }
            return AnyDecoder(value: value, codingPath: codingPath + [key])
        }
        func contains(_ key: Key) -> Bool { fields.keys.contains(key.stringValue) }
        func decodeNil(forKey key: Key) throws -> Bool { try child(key).decodeNil() }
        func decode<T: Decodable>(_ type: T.Type, forKey key: Key) throws -> T { try child(key).decode(type) }
        func nestedContainer<N: CodingKey>(keyedBy type: N.Type, forKey key: Key) throws
            -> KeyedDecodingContainer<N>
        { try child(key).container(keyedBy: type) }
        func nestedUnkeyedContainer(forKey key: Key) throws -> any UnkeyedDecodingContainer {
            try child(key).unkeyedContainer()
        }
        func superDecoder() throws -> any Decoder { try child(Index(stringValue: "super")) }
        func superDecoder(forKey key: Key) throws -> any Decoder { try child(key) }
    }
    struct Unkeyed: UnkeyedDecodingContainer {
        let items: [Any?], codingPath: [any CodingKey]
        var currentIndex = 0
        var count: Int? { items.count }
        var isAtEnd: Bool { currentIndex == items.count }
        mutating func next() -> AnyDecoder {
            currentIndex += 1
            return AnyDecoder(
                value: items[currentIndex - 1], codingPath: codingPath + [Index(intValue: currentIndex - 1)])
        }
        mutating func decodeNil() -> Bool { items[currentIndex] == nil && next().decodeNil() }
        mutating func decode<T: Decodable>(_ type: T.Type) throws -> T { try next().decode(type) }
        mutating func nestedContainer<N: CodingKey>(keyedBy type: N.Type) throws -> KeyedDecodingContainer<N>
        { try next().container(keyedBy: type) }
        mutating func nestedUnkeyedContainer() throws -> any UnkeyedDecodingContainer {
            try next().unkeyedContainer()
        }
        mutating func superDecoder() -> any Decoder { next() }
    }
}
struct Level: Decodable {
    enum Goal: Decodable { case survive, collect(String, count: UInt8) }
    enum Size: String, Decodable { case small, large }
    let name: String, size: Size, gravity: Double?, goals: [Goal], spawn: SIMD2<Int16>,
        loot: [Int: Set<String>], time: PartialRangeUpTo<Int>
}
let good: [String: Any] = [
    "name": "cave", "size": "small",
    "goals": [["survive": [String: Any]()], ["collect": ["_0": "gem", "count": 900] as [String: Any]]],
    "spawn": [1, -2], "loot": ["3": ["key"]], "time": [90],
]
let edits: [[String: Any]] = [
    [:], ["gravity": 9.5], ["size": "huge"], ["goals": [["fly": 1]]], ["spawn": [1]], ["name": 4],
    ["loot": ["x": ["a"]]], ["goals": [["collect": ["_0": "a"]]]],
]
for edit in edits {
    do { print(try Level(from: AnyDecoder(value: good.merging(edit) { $1 }))) } catch { print(error) }
}
