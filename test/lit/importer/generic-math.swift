import Glibc

func parts<T: BinaryFloatingPoint>(_ x: T) -> (T, T, T, Int) {
  (fmod(x, 4), remainder(x, 4), scalbn(x, 2), ilogb(x))
}
print(parts(-7.0), parts(Float(7)), fmod(7.5, 2), scalbn(1.5, 3))
