var seen: [Int] = []
func flush() {
  print(seen)
  seen = []
}
for i in (1..<4).reversed() { seen.append(i) }
for i in (7..<7).reversed() { seen.append(i) }
for i in (5...6).reversed() where i != 0 { seen.append(i) }
for i in ["a", "b"].indices.reversed() { seen.append(i) }
flush()
for i in stride(from: 3, to: 0, by: -1) { seen.append(i) }
for i in stride(from: 3, through: 5, by: 1) { seen.append(i) }
for i in stride(from: 3, through: 4, by: -1) { seen.append(i) }
for i in stride(from: 3, to: 2, by: 1) { seen.append(i) }
flush()
for i in (Int.max - 1)...Int.max { seen.append(i - .max) }
for i in (Int.min...Int.min + 1).reversed() { seen.append(i - .min) }
for i in stride(from: Int.min + 1, through: .min, by: -1) { seen.append(i - .min) }
flush()
