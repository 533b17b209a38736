import Dispatch
import Glibc

let queue = DispatchQueue(label: "later", attributes: .initiallyInactive)
queue.async { print("second") }
print("first")
queue.activate()
queue.sync { dispatchPrecondition(condition: .onQueueAsBarrier(queue)) }

let sum = DispatchSource.makeUserDataAddSource(queue: queue)
let done = DispatchSemaphore(value: 0)
sum.setEventHandler {
  print("merged", sum.data)
  done.signal()
}
sum.add(data: 2)
sum.add(data: 3)
sum.resume()
done.wait()
print(done.wait(wallTimeout: .now() + .milliseconds(1)))

let mainThread = pthread_self()
var ticks = 0
let timer = DispatchSource.makeTimerSource(queue: queue)
timer.schedule(deadline: .now(), repeating: .milliseconds(1))
timer.setEventHandler {
  ticks += 1
  if ticks == 3 { timer.cancel() }
}
timer.setCancelHandler {
  print(ticks, DispatchQueue.main.sync { pthread_self() == mainThread })
  exit(0)
}
timer.resume()
dispatchMain()
