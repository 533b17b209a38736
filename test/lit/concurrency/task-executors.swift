import Dispatch

final class QueueExecutor: TaskExecutor {
  let queue = DispatchQueue(label: "preferred")

  func enqueue(_ job: consuming ExecutorJob) {
    let job = UnownedJob(job)
    queue.async { job.runSynchronously(on: self.asUnownedTaskExecutor()) }
  }
}

let executor = QueueExecutor()
let key = DispatchSpecificKey<String>()
executor.queue.setSpecific(key: key, value: "preferred")

func place() async -> String { DispatchQueue.getSpecific(key: key) ?? "elsewhere" }

actor Worker {
  func place() -> String { DispatchQueue.getSpecific(key: key) ?? "elsewhere" }
}

await Task(executorPreference: executor) {
  async let child = place()
  print(await place(), await child, await Worker().place(), await Task { await place() }.value)
  await withTaskExecutorPreference(globalConcurrentExecutor) { print(await place()) }
  print(await place())
}.value

await withTaskGroup(of: String.self) { group in
  group.addTask(executorPreference: executor) { await place() }
  print(await group.next()!)
  group.addTask { dispatchPrecondition(condition: .notOnQueue(.main)); return await place() }
  print(await group.next()!)
}
