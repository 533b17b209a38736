// Dynamic programming over characters and integers in top-level code and nested arrays.
var seed: UInt32 = 12345
func random(below bound: Int) -> Int {
    seed = seed &* 1_664_525 &+ 1_013_904_223
    return Int(seed >> 8) % bound
}

func distance(_ a: [Character], _ b: [Character]) -> Int {
    var table = [[Int]](repeating: [Int](repeating: 0, count: b.count + 1), count: a.count + 1)
    for i in 0...a.count { table[i][0] = i }
    for j in 0...b.count { table[0][j] = j }
    for i in 1...a.count {
        for j in 1...b.count {
            let change = a[i - 1] == b[j - 1] ? 0 : 1
            table[i][j] = min(table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + change)
        }
    }
    return table[a.count][b.count]
}

let letters = Array("acgt")
let strands = (0..<16).map { _ in (0..<300).map { _ in letters[random(below: 4)] } }
var total = 0
for a in strands { for b in strands { total += distance(a, b) } }
print(total)

let items = (0..<500).map { _ in (weight: 1 + random(below: 400), value: random(below: 1000)) }
var best = [Int](repeating: 0, count: 60_001)
for item in items {
    for room in stride(from: 60_000, through: item.weight, by: -1) {
        best[room] = max(best[room], best[room - item.weight] + item.value)
    }
}
print(best.last!)
