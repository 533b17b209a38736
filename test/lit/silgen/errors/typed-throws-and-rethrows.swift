enum Problem: Error { case small, large(Int) }
func check(_ n: Int) throws(Problem) -> Int {
  if n < 0 { throw .small }
  if n > 9 { throw .large(n) }
  return n
}
func twice(_ body: () throws -> Int) rethrows -> Int { try body() + body() }
func erased(_ n: Int) throws -> Int { try check(n) }
for n in [-1, 4, 12] {
  do throws(Problem) { print(try check(n)) } catch .small { print("small") } catch { print(error) }
  do { print(try twice { try erased(n) }) } catch Problem.large(let n) where n > 10 { print("over", n) } catch { print("other") }
}
print(twice { 21 })
