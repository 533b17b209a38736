// RUN: %swiftc %s -o %t && %t | %FileCheck %s
// RUN: llvm-nm-19 %t | %FileCheck %s --check-prefix=SYMBOLS --implicit-check-not=neverCalled
protocol Animal {
  func sound() -> String
  func neverCalled()
}

class Dog: Animal {
  func sound() -> String { "woof" }
  func neverCalled() {}
}

let animal: any Animal = Dog()
print(animal.sound())
// CHECK: woof
// SYMBOLS: sound
