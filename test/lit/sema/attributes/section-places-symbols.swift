// RUN: %swiftc -parse-as-library -O %s -o %t
// RUN: %t | %FileCheck %s
// RUN: %swiftc -parse-as-library -emit-ir %s | %FileCheck %s --check-prefix=IR
@section("settings") @used let limits: (Int16, Bool, Float) = (-2, true, 1)
@section("tools") @used func neverCalled() {}
// The linker names the start of a section that is spelled like a C identifier.
@_extern(c, "__start_settings") var firstSetting: Int16
@main struct Tool { static func main() { print(firstSetting) } }
// CHECK: -2
// IR-DAG: i16 -2, i8 1, {{.*}} float 1.0{{.*}}, section "settings"
// IR-DAG: neverCalled{{.*}} section "tools"
