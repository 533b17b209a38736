// REQUIRES: x86_64
// RUN: %swiftc -O -S -parse-as-library -target-cpu haswell %s | grep popcnt
// RUN: %swiftc -O -S -parse-as-library %s | not grep popcnt
// RUN: not %swiftc -c -target-cpu abacus %s 2>&1 | grep "'abacus' is not a processor"
public func bits(in word: UInt) -> Int { word.nonzeroBitCount }
