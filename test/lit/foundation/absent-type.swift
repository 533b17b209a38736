// RUN: not %swiftc -typecheck %s 2>&1 | %FileCheck %s
import Foundation

let formatter = XMLParser()
// CHECK: error: 'XMLParser' is unavailable: this compiler's Foundation does not include it
