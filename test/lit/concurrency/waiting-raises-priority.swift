let slow = Task(priority: .background) {
  await withTaskGroup(of: TaskPriority.self) { group in
    group.addTask {
      while Task.currentPriority < .high { await Task.yield() }
      return Task.currentPriority
    }
    return await group.next()!
  }
}
print(await Task(priority: .high) { await slow.value }.value)
