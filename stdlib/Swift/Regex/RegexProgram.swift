/// A regular expression as instructions for a `_RegexMachine`.
internal final class _RegexProgram {
  enum Instruction {
    /// One character of the class at this place in `classes`.
    case character(Int)
    /// As many such characters as there are, up to a limit, and on failure fewer.
    case run(Int, limit: Int)
    case anchor(_RegexAnchor)
    case backreference(Int, ignoresCase: Bool)
    /// Goes on at the first target, and at the second if that fails.
    case split(Int, Int)
    case jump(Int)
    /// Stores the position in a register.
    case mark(Int)
    /// Fails if the transform of this capture gives no value.
    case checkTransform(Int)
    /// Leaves a loop whose body matched nothing since the register was marked.
    case leaveIfStuck(Int, exit: Int)
    /// Each runs the instructions that follow up to their `accept`, and goes on at `next`.
    case atomic(next: Int)
    case lookahead(mustMatch: Bool, next: Int)
    case lookbehind(mustMatch: Bool, maximumLength: Int, next: Int)
    case accept
  }

  let part: _RegexPart
  let captures: _RegexCaptures
  let level: RegexSemanticLevel

  /// The ASCII characters at which a match may start.
  let opening: _CharacterClass

  private(set) var instructions: [Instruction] = []
  private(set) var classes: [_CharacterClass] = []
  private(set) var registerCount: Int

  init(_ part: _RegexPart) throws {
    var (options, captures) = (_RegexOptions(), _RegexCaptures())
    let root: _RegexNode = try part.build(options, &captures)
    let (ascii, mayBeEmpty) = root.opening
    part.configure(&options)
    (self.part, self.captures, level) = (part, captures, options.level)
    opening = mayBeEmpty ? .any : _CharacterClass(ascii: ascii) { _ in true }
    registerCount = 2 * captures.names.count
    emit(.capture(0, root))
    instructions.append(.accept)
  }

  private static let literalsLock = _Monitor()
  private static var literals: [String: _RegexProgram] = [:]

  /// A literal is compiled once, however often it is evaluated.
  static func ofLiteral(_ pattern: String) -> _RegexProgram {
    literalsLock.withLock {
      if let known = literals[pattern] { return known }
      let program = try! _RegexProgram(_RegexPart(pattern: pattern))
      literals[pattern] = program
      return program
    }
  }

  private func place(of members: _CharacterClass) -> Int {
    classes.append(members)
    return classes.count - 1
  }

  /// Leaves room for an instruction whose target is not yet known.
  private func reserve() -> Int {
    instructions.append(.accept)
    return instructions.count - 1
  }

  private func emit(_ node: _RegexNode) {
    switch node {
    case .character(let members): instructions.append(.character(place(of: members)))
    case .anchor(let anchor): instructions.append(.anchor(anchor))
    case .backreference(let number, let ignoresCase):
      instructions.append(.backreference(number, ignoresCase: ignoresCase))
    case .sequence(let items): for item in items { emit(item) }
    case .alternatives(let alternatives): emit(alternatives: alternatives)
    case .repetition(let body, let bounds, .possessive):
      emit(.atomic(.repetition(body, bounds, .eager)))
    case .repetition(let body, let bounds, let greed): emit(body, repeating: bounds, greed)
    case .capture(let number, let body):
      instructions.append(.mark(2 * number))
      emit(body)
      instructions.append(.mark(2 * number + 1))
      if captures.transforms[number] != nil { instructions.append(.checkTransform(number)) }
    case .atomic(let body):
      let start: Int = emitSubprogram(body)
      instructions[start] = .atomic(next: instructions.count)
    case .lookahead(let body, let mustMatch):
      let start: Int = emitSubprogram(body)
      instructions[start] = .lookahead(mustMatch: mustMatch, next: instructions.count)
    case .lookbehind(let body, let mustMatch):
      let start: Int = emitSubprogram(body)
      instructions[start] = .lookbehind(
        mustMatch: mustMatch, maximumLength: body.maximumLength!, next: instructions.count)
    }
  }

  private func emitSubprogram(_ body: _RegexNode) -> Int {
    let start: Int = reserve()
    emit(body)
    instructions.append(.accept)
    return start
  }

  private func emit(alternatives: [_RegexNode]) {
    var exits: [Int] = []
    for alternative in alternatives.dropLast() {
      let choice: Int = reserve()
      emit(alternative)
      exits.append(reserve())
      instructions[choice] = .split(choice + 1, instructions.count)
    }
    emit(alternatives[alternatives.count - 1])
    for exit in exits { instructions[exit] = .jump(instructions.count) }
  }

  private func emit(
    _ body: _RegexNode, repeating bounds: ClosedRange<Int>, _ greed: RegexRepetitionBehavior
  ) {
    for _ in 0..<bounds.lowerBound { emit(body) }
    if case .character(let members) = body, greed == .eager {
      return instructions.append(
        .run(place(of: members), limit: bounds.upperBound - bounds.lowerBound))
    }
    var choices: [Int] = []
    if bounds.upperBound == Int.max {
      let register: Int = registerCount
      registerCount += 1
      choices.append(reserve())
      instructions.append(.mark(register))
      emit(body)
      instructions.append(.leaveIfStuck(register, exit: instructions.count + 2))
      instructions.append(.jump(choices[0]))
    } else {
      for _ in bounds.lowerBound..<bounds.upperBound {
        choices.append(reserve())
        emit(body)
      }
    }
    let exit: Int = instructions.count
    for choice in choices {
      instructions[choice] = greed == .eager ? .split(choice + 1, exit) : .split(exit, choice + 1)
    }
  }
}
