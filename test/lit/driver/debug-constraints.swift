// RUN: %swiftc -typecheck -debug-constraints -output-request-graphviz %t %s 2>&1 | %FileCheck %s
// RUN: grep -E '^  ".*" -> ".*" \[label=[0-9]+\];$' %t
func pick(_ value: Float) {}
func pick(_ value: Double) {}
pick(1 + 2.5)  // CHECK: solving at [[@LINE]]:1: pick(1 + 2.5)
