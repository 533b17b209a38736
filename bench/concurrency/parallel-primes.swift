// Work for every core: a task group counts the primes in 64 ranges.
func isPrime(_ number: Int) -> Bool {
  if number < 4 { return number > 1 }
  var divisor = 2
  while divisor * divisor <= number {
    if number % divisor == 0 { return false }
    divisor += 1
  }
  return true
}

let total = await withTaskGroup(of: Int.self) { group in
  let width = 50_000
  for part in 0..<64 {
    group.addTask { (part * width..<(part + 1) * width).lazy.filter(isPrime).count }
  }
  return await group.reduce(0, +)
}
print(total)
