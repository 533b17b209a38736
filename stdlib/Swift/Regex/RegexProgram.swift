// A regular expression as instructions, and the backtracking machine that runs them.
//
// The machine keeps positions in registers: two for each capture, and one for each loop. Its stack
// holds the alternatives not yet tried and the old contents of the registers, so it never recurses,
// except into a lookahead or an atomic group.

internal struct _RegexProgram {
  fileprivate enum Instruction {
    case character(_CharacterTest)
    case anchor(_RegexAnchor)
    case backreference(Int, _RegexOptions)
    /// Goes on at the first target, and at the second if that fails.
    case split(Int, Int)
    case jump(Int)
    /// Stores the position in a register.
    case mark(Int)
    /// Leaves a loop whose body matched nothing since the register was marked.
    case leaveIfStuck(Int, exit: Int)
    /// Each runs the instructions that follow up to their `accept`, and goes on at `next`.
    case atomic(next: Int)
    case lookahead(mustMatch: Bool, next: Int)
    case accept
  }

  fileprivate var instructions: [Instruction] = []
  fileprivate var registerCount: Int
  let captureNames: [String?]

  init(_ pattern: String, options: _RegexOptions) throws {
    var parser = _RegexParser(pattern, options: options)
    let root: _RegexNode = try parser.parse()
    captureNames = parser.captureNames
    registerCount = 2 * captureNames.count
    emit(.capture(0, root))
    instructions.append(.accept)
  }

  /// Leaves room for an instruction whose target is not yet known.
  private mutating func reserve() -> Int {
    instructions.append(.accept)
    return instructions.count - 1
  }

  private mutating func emit(_ node: _RegexNode) {
    switch node {
    case .character(let test): instructions.append(.character(test))
    case .anchor(let anchor): instructions.append(.anchor(anchor))
    case .backreference(let number, let options):
      instructions.append(.backreference(number, options))
    case .sequence(let items): for item in items { emit(item) }
    case .alternatives(let alternatives): emit(alternatives: alternatives)
    case .repetition(let body, let bounds, let greed): emit(body, repeating: bounds, greed)
    case .capture(let number, let body):
      instructions.append(.mark(2 * number))
      emit(body)
      instructions.append(.mark(2 * number + 1))
    case .atomic(let body):
      let start: Int = emitSubprogram(body)
      instructions[start] = .atomic(next: instructions.count)
    case .lookahead(let body, let mustMatch):
      let start: Int = emitSubprogram(body)
      instructions[start] = .lookahead(mustMatch: mustMatch, next: instructions.count)
    }
  }

  private mutating func emitSubprogram(_ body: _RegexNode) -> Int {
    let start: Int = reserve()
    emit(body)
    instructions.append(.accept)
    return start
  }

  private mutating func emit(alternatives: [_RegexNode]) {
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

  private mutating func emit(
    _ body: _RegexNode, repeating bounds: ClosedRange<Int>, _ greed: _RegexGreed
  ) {
    for _ in 0..<bounds.lowerBound { emit(body) }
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

internal struct _RegexMachine {
  enum Ending {
    case anywhere, atEnd
  }

  private enum Saved {
    case alternative(Int, String.Index)
    case register(Int, String.Index?)
  }

  private let program: _RegexProgram
  private let text: Substring
  private var registers: [String.Index?]
  private var stack: [Saved] = []

  init(_ program: _RegexProgram, text: Substring) {
    self.program = program
    self.text = text
    self.registers = Array<String.Index?>(repeating: nil, count: program.registerCount)
  }

  /// What each capture holds in the match that starts at `start`, if there is one.
  mutating func match(at start: String.Index, ending: Ending) -> [Substring?]? {
    if run(from: 0, at: start, ending: ending) == nil { return nil }
    let captures: [Substring?] = program.captureNames.indices.map({ capture($0) })
    unwind(to: 0)
    return captures
  }

  private func capture(_ number: Int) -> Substring? {
    guard let start = registers[2 * number], let end = registers[2 * number + 1], start <= end
    else {
      return nil
    }
    return text[start..<end]
  }

  /// Restores the registers to what they were when the stack was `depth` deep.
  private mutating func unwind(to depth: Int) {
    while stack.count > depth {
      if case .register(let register, let old) = stack.removeLast() { registers[register] = old }
    }
  }

  /// Forgets the alternatives above `depth`, but not how to restore the registers.
  private mutating func commit(above depth: Int) {
    let saved: [Saved] = Array<Saved>(stack[depth...])
    stack.removeLast(saved.count)
    for entry in saved {
      if case .register = entry { stack.append(entry) }
    }
  }

  /// Where the first match that reaches an `accept` ends. Failure leaves the machine as it was.
  private mutating func run(from first: Int, at start: String.Index, ending: Ending) -> String
    .Index?
  {
    let depth: Int = stack.count
    stack.append(.alternative(first, start))
    while stack.count > depth {
      switch stack.removeLast() {
      case .register(let register, let old):
        registers[register] = old
      case .alternative(let counter, let position):
        guard let end = follow(from: counter, at: position) else { continue }
        if ending == .anywhere || end == text.endIndex { return end }
      }
    }
    return nil
  }

  /// Follows one path, to an `accept` or to its failure.
  private mutating func follow(from first: Int, at start: String.Index) -> String.Index? {
    var counter: Int = first
    var position: String.Index = start
    while true {
      counter += 1
      switch program.instructions[counter - 1] {
      case .character(let test):
        guard let character = text._nextElement(at: &position), test(character) else { return nil }
      case .anchor(let anchor):
        if !anchor.holds(at: position, in: text) { return nil }
      case .backreference(let number, let options):
        guard let expected = capture(number),
          text[position...].starts(with: expected, by: options.areEqual)
        else { return nil }
        position = text.index(position, offsetBy: expected.count)
      case .split(let preferred, let other):
        stack.append(.alternative(other, position))
        counter = preferred
      case .jump(let target):
        counter = target
      case .mark(let register):
        stack.append(.register(register, registers[register]))
        registers[register] = position
      case .leaveIfStuck(let register, let exit):
        if registers[register] == position { counter = exit }
      case .atomic(let next):
        let depth: Int = stack.count
        guard let end = run(from: counter, at: position, ending: .anywhere) else { return nil }
        commit(above: depth)
        (counter, position) = (next, end)
      case .lookahead(let mustMatch, let next):
        let depth: Int = stack.count
        let matches: Bool = run(from: counter, at: position, ending: .anywhere) != nil
        commit(above: depth)
        if matches != mustMatch { return nil }
        counter = next
      case .accept:
        return position
      }
    }
  }
}
