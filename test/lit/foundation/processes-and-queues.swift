import Foundation

let (child, input, output) = (Process(), Pipe(), Pipe())
child.executableURL = URL(fileURLWithPath: "/bin/sh")
child.arguments = ["-c", "read line; echo $line $WORD; pwd; exit 3"]
(child.environment, child.currentDirectoryURL) = (["WORD": "world"], URL(fileURLWithPath: "/usr"))
(child.standardInput, child.standardOutput) = (input, output)
try child.run()
input.fileHandleForWriting.write(Data("hello\n".utf8))
print(String(decoding: output.fileHandleForReading.readDataToEndOfFile(), as: UTF8.self).debugDescription)
child.waitUntilExit()
print(child.terminationStatus, child.terminationReason == .exit, child.isRunning)
print((try? Process.run(URL(fileURLWithPath: "/no/such"), arguments: [])) == nil)

var ticks = 0
_ = Timer.scheduledTimer(withTimeInterval: 0.001, repeats: true) { timer in
  ticks += 1
  if ticks == 3 { timer.invalidate() }
}
var ranOnMain = false
DispatchQueue.global().async { DispatchQueue.main.async { ranOnMain = true } }
while ticks < 3 || !ranOnMain { RunLoop.main.run(until: Date() + 0.005) }
print(ticks)

let (first, second, cancelled) = (BlockOperation { print("first") }, BlockOperation { print("second") }, BlockOperation { print("never") })
second.addDependency(first)
cancelled.cancel()
OperationQueue().addOperations([second, cancelled, first], waitUntilFinished: true)

let name = Notification.Name("changed")
let observer = NotificationCenter.default.addObserver(forName: name, object: nil, queue: nil) { print($0.name.rawValue, $0.userInfo!["n"]!) }
NotificationCenter.default.post(name: name, object: nil, userInfo: ["n": 1])
NotificationCenter.default.removeObserver(observer)
NotificationCenter.default.post(name: name, object: nil, userInfo: ["n": 2])
