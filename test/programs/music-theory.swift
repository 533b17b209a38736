// Notes, scales and rhythms.
enum Pitch: Int, CaseIterable, CustomStringConvertible {
    case c, cSharp, d, dSharp, e, f, fSharp, g, gSharp, a, aSharp, b
    private static let names = "C C# D D# E F F# G G# A A# B".split(separator: " ")
    var description: String { String(Self.names[rawValue]) }
    init?<S: StringProtocol>(name: S) { guard let i = Self.names.firstIndex(where: { $0 == name }) else { return nil }; self.init(rawValue: i) }
    static func + (p: Pitch, steps: Int) -> Pitch { allCases[cyclic: p.rawValue + steps] }
    static func += (p: inout Pitch, steps: Int) { p = p + steps }
    static func - (a: Pitch, b: Pitch) -> Int { (a.rawValue - b.rawValue + 12) % 12 }
}
extension RandomAccessCollection { subscript(cyclic n: Int) -> Element { self[index(startIndex, offsetBy: (n % count + count) % count)] } }
struct Cycle<Base: Collection>: Sequence, IteratorProtocol {
    let base: Base
    var position: Base.Index
    init(_ base: Base) { self.base = base; position = base.startIndex }
    mutating func next() -> Base.Element? {
        if position == base.endIndex { position = base.startIndex }
        defer { base.formIndex(after: &position) }
        return base[position]
    }
}
struct Scale {
    struct Mode: RawRepresentable, Hashable { let rawValue: Int; static let major = Mode(rawValue: 0), dorian = Mode(rawValue: 1), minor = Mode(rawValue: 5) }
    let root: Pitch
    var mode: Mode = .major
    var notes: [Pitch] {
        var pitch = root
        return Cycle([2, 2, 1, 2, 2, 2, 1]).dropFirst(mode.rawValue).prefix(7).map { step in defer { pitch += step }; return pitch }
    }
    func triad(_ degree: Int) -> String {
        let tones = [0, 2, 4].map { notes[cyclic: degree + $0] }
        switch (tones[1] - tones[0], tones[2] - tones[0]) { case (4, 7): return "\(tones[0])"; case (3, 7): return "\(tones[0])m"; default: return "\(tones[0])°" }
    }
}
indirect enum Music {
    case note(Pitch, beats: Double = 1), rest(Double = 1), line([Music]), repeated(Music, times: Int = 2), shifted(by: Int, Music)
    func events(from start: inout Double, shift: Int = 0) -> [(at: Double, Pitch)] {
        switch self {
        case let .note(pitch, beats): defer { start += beats }; return [(start, pitch + shift)]
        case .rest(let beats): start += beats; return []
        case .line(let parts): return parts.flatMap { $0.events(from: &start, shift: shift) }
        case let .repeated(part, times): return Music.line(.init(repeating: part, count: times)).events(from: &start, shift: shift)
        case let .shifted(by: steps, part): return part.events(from: &start, shift: shift + steps)
        }
    }
}
for scale in [Scale(root: .d), Scale(root: Pitch(name: "F#")!, mode: .minor)] {
    let label = switch scale.mode { case .major: "major"; case .minor: "minor"; default: "modal" }
    print(scale.root, label, scale.notes, (0..<7).map(scale.triad).joined(separator: " "))
}
var clock = 0.0
let motif = Music.line([.note(.c), .note(.e, beats: 0.5), .rest()])
print(Music.line([.repeated(motif), .shifted(by: -3, motif)]).events(from: &clock), clock, Array(zip(Cycle("x.."), 1...5).map(\.0)))
