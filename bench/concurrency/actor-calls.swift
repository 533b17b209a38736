// A million calls of an actor from one task, and a million more from eight that compete for four.
actor Account {
  private(set) var balance = 0

  func deposit(_ amount: Int) { balance += amount }
}

func fromOneTask() async -> Int {
  let account = Account()
  for number in 0..<1_000_000 { await account.deposit(number % 3) }
  return await account.balance
}

func fromManyTasks() async -> Int {
  let accounts = (0..<4).map { _ in Account() }
  await withTaskGroup(of: Void.self) { group in
    for worker in 0..<8 {
      group.addTask {
        for number in 0..<125_000 { await accounts[(worker + number) % 4].deposit(worker) }
      }
    }
  }
  var total = 0
  for account in accounts { total += await account.balance }
  return total
}

print(await fromOneTask(), await fromManyTasks())
