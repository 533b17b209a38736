// RUN: %swiftc -typecheck -verify -import-objc-header %S/Inputs/Geometry/geometry.h %s
report("%d", 1)  // expected-error {{variable arguments}}
_ = TWICE(2)  // expected-error {{macros with parameters}}
_ = rotation()  // expected-error {{'_Complex double' has no Swift counterpart}}
