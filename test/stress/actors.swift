// Many tasks call actors, wait for each other, yield, sleep and are cancelled.
actor Bank {
  private var balances = [Int](repeating: 100, count: 8)
  private var log: [String] = []

  var total: Int { balances.reduce(0, +) }

  func transfer(_ number: Int, through auditor: Auditor) async {
    balances[number % 8] -= number
    balances[(number + 3) % 8] += number
    log.append("transfer \(number), which is too long to be inline")
    await auditor.record(log[log.count / 2])
  }
}

actor Auditor {
  private(set) var count = 0

  func record(_ line: String) { count += line.isEmpty ? 0 : 1 }
}

@MainActor var visits = 0

enum Request {
  @TaskLocal static var number = 0
}

let bank = Bank()
let auditor = Auditor()
await withTaskGroup(of: Void.self) { group in
  for worker in 0..<16 {
    group.addTask(priority: worker % 2 == 0 ? .high : .low) {
      for number in 0..<200 {
        await Request.$number.withValue(number) {
          async let transfer: Void = bank.transfer(Request.number, through: auditor)
          if number % 20 == 0 { await MainActor.run { visits += 1 } }
          await transfer
        }
        let sleeper = Task(priority: .background) { try await Task.sleep(for: .seconds(60)) }
        await Task.yield()
        sleeper.cancel()
        _ = await sleeper.result
      }
    }
  }
}

let (stream, continuation) = AsyncStream.makeStream(of: [Int].self)
let producers = (0..<4).map { _ in
  Task.detached { for number in 0..<500 { continuation.yield([number, 1]) } }
}
Task.detached {
  for producer in producers { await producer.value }
  continuation.finish()
}
print(await bank.total, await auditor.count, visits, await stream.reduce(0) { $0 + $1[1] })
