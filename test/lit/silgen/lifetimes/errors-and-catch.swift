final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
struct Failure: Error { let item: Noisy }
enum Problem: Error { case holding(Noisy) }
func fail(_ name: String) throws -> Int { throw Failure(item: Noisy(name)) }
func work() {
  do { _ = try fail("a") } catch { print("caught") }
  print("one")
  do { _ = try fail("b") } catch is Failure { print("matched") } catch {}
  print("two")
  do { throw Problem.holding(Noisy("c")) } catch Problem.holding(let item) { print("got", item.name) } catch {}
  print((try? fail("d")) == nil)
}
work()
