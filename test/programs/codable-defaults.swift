// Property wrappers that change how settings are decoded and encoded.
import Foundation

protocol DefaultSource {
    associatedtype Value: Codable & Equatable
    static var value: Value { get }
}
enum True: DefaultSource { static let value = true }
enum Empty<C: RangeReplaceableCollection & Codable & Equatable>: DefaultSource { static var value: C { C() } }
enum First<E: CaseIterable & Codable & Equatable>: DefaultSource { static var value: E { E.allCases.first! } }
@propertyWrapper struct Default<Source: DefaultSource>: Codable, Equatable {
    var wrappedValue = Source.value
    init() {}
    init(wrappedValue: Source.Value) { self.wrappedValue = wrappedValue }
    init(from decoder: any Decoder) throws {
        wrappedValue = (try? decoder.singleValueContainer().decode(Source.Value.self)) ?? Source.value
    }
    func encode(to encoder: any Encoder) throws { try wrappedValue.encode(to: encoder) }
    var projectedValue: Bool { wrappedValue == Source.value }
}
extension KeyedDecodingContainer {
    func decode<S>(_ type: Default<S>.Type, forKey key: Key) throws -> Default<S> {
        try decodeIfPresent(type, forKey: key) ?? .init()
    }
}
extension KeyedEncodingContainer {
    mutating func encode<S>(_ value: Default<S>, forKey key: Key) throws {
        if !value.projectedValue { try encode(value.wrappedValue, forKey: key) }
    }
}
@propertyWrapper struct Quoted<Value: LosslessStringConvertible & Hashable>: Codable, Hashable {
    var wrappedValue: Value
    init(wrappedValue: Value) { self.wrappedValue = wrappedValue }
    init(from decoder: any Decoder) throws {
        let container = try decoder.singleValueContainer()
        guard let value = Value(try container.decode(String.self)) else {
            throw DecodingError.dataCorruptedError(in: container, debugDescription: "not \(Value.self)")
        }
        wrappedValue = value
    }
    func encode(to encoder: any Encoder) throws {
        var c = encoder.singleValueContainer()
        try c.encode(wrappedValue.description)
    }
}
enum Mode: String, Codable, CaseIterable { case safe, fast }
struct Server: Codable, Equatable {
    @Quoted var port: UInt16
    @Default<True> var enabled: Bool
    @Default<Empty> var aliases: [String]
    @Default<First<Mode>> var mode
    enum CodingKeys: String, CodingKey { case port = "p", enabled, aliases, mode }
}
enum LoadError: Error { case invalid(path: String, why: String), unreadable }
func load<T: Decodable>(_ text: String, as _: T.Type = T.self) throws(LoadError) -> T {
    do { return try JSONDecoder().decode(T.self, from: Data(text.utf8)) } catch let
        DecodingError.dataCorrupted(context) where !context.codingPath.isEmpty
    { throw .invalid(path: context.codingPath[0].stringValue, why: context.debugDescription) } catch {
        throw .unreadable
    }
}
let encoder = JSONEncoder()
encoder.outputFormatting = [.sortedKeys]
for text in [
    #"{"p":"80"}"#, #"{"p":"443","enabled":false,"aliases":["a"],"mode":"fast"}"#,
    #"{"p":"1","mode":"warp"}"#, #"{"p":"70000"}"#, "{",
] {
    do throws(LoadError) {
        let server: Server = try load(text)
        print(
            server.port, server.enabled, server.aliases, server.mode, server.$mode,
            String(decoding: try! encoder.encode(server), as: UTF8.self), server == Server(port: 80))
    } catch { print(error) }
}
