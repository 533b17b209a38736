// The backtracking machine that runs a `_RegexProgram`. Positions are offsets in the text's UTF-8.
//
// It keeps positions in registers: two for each capture, and one for each loop. Its stack holds the
// alternatives not yet tried and the old contents of the registers, so it never recurses, except
// into a lookaround or an atomic group. A repeated single character is one entry of the stack,
// however long the run. An ASCII character is tested against a bit mask, without being decoded.

internal struct _RegexMachine {
  private enum Saved {
    case alternative(counter: Int, position: Int)
    /// An alternative for each character of a run that may be given back, down to `floor`.
    case run(counter: Int, position: Int, floor: Int)
    case register(Int, old: Int)
  }

  private let program: _RegexProgram
  private let text: Substring
  /// Negative if not set.
  private var registers: [Int]
  private var stack: [Saved] = []

  init(_ program: _RegexProgram, text: Substring) {
    self.program = program
    self.text = text
    registers = Array(repeating: -1, count: program.registerCount)
  }

  /// What each capture holds in a match from `start`, and to `end` if that is given.
  mutating func match(from start: Int, to end: Int?) -> [Substring?]? {
    if run(from: 0, at: start, to: end) == nil { return nil }
    let captures: [Substring?] = program.captures.names.indices.map { capture($0) }
    stack.removeAll(keepingCapacity: true)
    for register in registers.indices { registers[register] = -1 }
    return captures
  }

  /// The captures of the first match that starts at `position` or later, which is moved to where
  /// the next one may start.
  mutating func search(from position: inout Int) -> [Substring?]? {
    while position <= text._end {
      while position < text._end, let byte = lone(at: position),
        !program.opening.contains(ascii: byte)
      {
        position &+= 1
      }
      let (start, captures) = (position, match(from: position, to: nil))
      position = captures?[0]!._end ?? start
      if position == start { position = start == text._end ? start + 1 : unit(at: start).end }
      if captures != nil { return captures }
    }
    return nil
  }

  private func capture(_ number: Int) -> Substring? {
    let (start, end) = (registers[2 * number], registers[2 * number + 1])
    return start < 0 || end < start ? nil : Substring(_bytes: text._bytes, start, end)
  }

  // MARK: Reading

  /// The byte at `position`, if it is certainly a whole ASCII character.
  @inline(__always)
  private func lone(at position: Int) -> UInt8? {
    let byte = text._bytes.byte(at: position)
    return _StringBytes.standsAlone(byte, before: text._bytes.byte(at: position &+ 1)) ? byte : nil
  }

  /// The character or the scalar at `position`.
  private func unit(at position: Int) -> (character: Character, end: Int) {
    if program.level == .unicodeScalar {
      let scalar = text._bytes.scalar(at: position)
      return (Character(scalar), position + scalar._utf8Count)
    }
    var end = position
    return (text._bytes.takeCharacter(at: &end, limit: text._end), end)
  }

  private func startOfUnit(before position: Int, floor: Int) -> Int {
    program.level == .unicodeScalar
      ? text._bytes.scalarStart(at: position &- 1)
      : text._bytes.characterStart(at: position &- 1, floor: floor)
  }

  /// Moves past the next character, if it is among `members`.
  @inline(__always)
  private func accept(_ members: _CharacterClass, at position: inout Int) -> Bool {
    if position >= text._end { return false }
    if let byte = lone(at: position) {
      if !members.contains(ascii: byte) { return false }
      position &+= 1
      return true
    }
    let (character, end) = unit(at: position)
    if !members.contains(character) { return false }
    position = end
    return true
  }

  // MARK: Running

  /// Forgets the alternatives above `depth`, but not how to restore the registers.
  private mutating func commit(above depth: Int) {
    var kept = depth
    for place in depth..<stack.count {
      guard case .register = stack[place] else { continue }
      stack[kept] = stack[place]
      kept += 1
    }
    stack.removeLast(stack.count - kept)
  }

  /// Where the first match that reaches an `accept` ends. Failure leaves the machine as it was.
  private mutating func run(from first: Int, at start: Int, to wantedEnd: Int?) -> Int? {
    let depth = stack.count
    var end = follow(from: first, at: start)
    while end == nil || wantedEnd != nil && end != wantedEnd {
      if stack.count == depth { return nil }
      switch stack.removeLast() {
      case .register(let register, let old):
        registers[register] = old
      case .alternative(let counter, let position):
        end = follow(from: counter, at: position)
      case .run(let counter, let position, let floor):
        let shorter = startOfUnit(before: position, floor: floor)
        if shorter > floor { stack.append(.run(counter: counter, position: shorter, floor: floor)) }
        end = follow(from: counter, at: shorter)
      }
    }
    return end
  }

  /// Runs a part of the program that is never tried in a second way.
  private mutating func runOnce(from first: Int, at start: Int, to end: Int? = nil) -> Int? {
    let depth = stack.count
    defer { commit(above: depth) }
    return run(from: first, at: start, to: end)
  }

  private mutating func matchesBehind(from first: Int, at end: Int, maximumLength: Int) -> Bool {
    var start = end
    for _ in 0...maximumLength {
      if runOnce(from: first, at: start, to: end) != nil { return true }
      if start == text._start { break }
      start = startOfUnit(before: start, floor: text._start)
    }
    return false
  }

  private func endOfBackreference(_ number: Int, ignoresCase: Bool, at start: Int) -> Int? {
    guard let expected = capture(number) else { return nil }
    let found = Substring(_bytes: text._bytes, start, text._end).prefix(expected.count)
    return found == expected || ignoresCase && found.lowercased() == expected.lowercased()
      ? found._end : nil
  }

  /// Follows one path, to an `accept` or to its failure.
  private mutating func follow(from first: Int, at start: Int) -> Int? {
    var (counter, position) = (first, start)
    while true {
      counter &+= 1
      switch program.instructions[counter &- 1] {
      case .character(let members):
        if !accept(program.classes[members], at: &position) { return nil }
      case .run(let members, let limit):
        let (floor, members) = (position, program.classes[members])
        var count = 0
        while count < limit && accept(members, at: &position) { count &+= 1 }
        if count > 0 { stack.append(.run(counter: counter, position: position, floor: floor)) }
      case .anchor(let anchor):
        if !anchor.holds(at: position, in: text) { return nil }
      case .backreference(let number, let ignoresCase):
        guard let end = endOfBackreference(number, ignoresCase: ignoresCase, at: position) else {
          return nil
        }
        position = end
      case .split(let preferred, let other):
        stack.append(.alternative(counter: other, position: position))
        counter = preferred
      case .jump(let target):
        counter = target
      case .mark(let register):
        stack.append(.register(register, old: registers[register]))
        registers[register] = position
      case .checkTransform(let number):
        if program.captures.transforms[number]!(capture(number)!) == nil { return nil }
      case .leaveIfStuck(let register, let exit):
        if registers[register] == position { counter = exit }
      case .atomic(let next):
        guard let end = runOnce(from: counter, at: position) else { return nil }
        (counter, position) = (next, end)
      case .lookahead(let mustMatch, let next):
        if (runOnce(from: counter, at: position) != nil) != mustMatch { return nil }
        counter = next
      case .lookbehind(let mustMatch, let length, let next):
        if matchesBehind(from: counter, at: position, maximumLength: length) != mustMatch {
          return nil
        }
        counter = next
      case .accept:
        return position
      }
    }
  }
}
