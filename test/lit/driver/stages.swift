// RUN: %swiftc -dump-parse %s | grep answer
// RUN: %swiftc -dump-ast %s | grep answer
// RUN: %swiftc -emit-silgen %s | grep 's6stages6answerSiyF'
// RUN: %swiftc -emit-sil %s | grep 's6stages6answerSiyF'
// RUN: %swiftc -emit-ir %s | grep 'define.*s6stages6answerSiyF'
// RUN: %swiftc -S %s | grep 's6stages6answerSiyF.*:'
// RUN: %swiftc -emit-bc %s && llvm-dis stages.bc -o - | grep 'define.*s6stages6answerSiyF'
// RUN: %swiftc -c %s && llvm-nm stages.o | grep 'T .s6stages6answerSiyF'
public func answer() -> Int { 42 }
