struct Failure: Error {}
switch 1 {
case 1: do { throw Failure() } catch is Failure { fallthrough } catch { print("other") }
case 2: print("second")
default: print("default")
}
