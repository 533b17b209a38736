// A module keeps the comments of what its clients can use.
// RUN: %swiftc %s -module-name M -emit-module-path plain.swiftmodule
// RUN: %swiftc %s -module-name M -emit-module-path testable.swiftmodule -enable-testing
// RUN: grep -q 'For everyone' plain.swiftmodule && not grep -q 'For tests' plain.swiftmodule
// RUN: grep -q 'For tests' testable.swiftmodule && not grep -q 'For nobody' testable.swiftmodule

/// For everyone.
public func a() {}
/** For tests. */
func b() {}
/// For nobody.
private func c() {}
