func sum(_ values: UnsafePointer<Int>, _ count: Int) -> Int { (0..<count).reduce(0) { $0 + values[$1] } }
func double(_ value: UnsafeMutablePointer<Int>?) { value?.pointee *= 2 }
func firstByte(_ text: UnsafePointer<CChar>) -> CChar { text.pointee }
var number = 4, numbers = [1, 2, 3]
let original = numbers
double(&number)
double(&numbers)
print(number, numbers, sum(original, 3), firstByte("A"))
