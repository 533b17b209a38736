// Starts 100,000 tasks in a group, and as many unstructured ones, and waits for them all.
let count = 100_000

func inGroup() async -> Int {
  await withTaskGroup(of: Int.self) { group in
    for number in 0..<count { group.addTask { number % 7 } }
    return await group.reduce(0, +)
  }
}

func unstructured() async -> Int {
  let tasks = (0..<count).map { number in
    Task {
      await Task.yield()
      return number % 11
    }
  }
  var sum = 0
  for task in tasks { sum += await task.value }
  return sum
}

print(await inGroup(), await unstructured())
