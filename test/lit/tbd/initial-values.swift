// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -emit-tbd-path - | grep 'fi"' | %FileCheck %s --implicit-check-not='fi"'
// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -emit-tbd-path - -enable-library-evolution | not grep 'fi"'
public struct S {
  // CHECK: "$s1M1SV1aSivpfi"
  public var a = 1
  // CHECK: "$s1M1SV1bSiSgvpfi"
  var b: Int?
  public var withoutValue: Int
  public static var shared = 1
}
struct Hidden { var a = 1 }
public var global = 1
