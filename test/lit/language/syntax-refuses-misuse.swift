// RUN: %swiftc -parse -verify %s
let ` ` = 1 // expected-error {{cannot be a name}}
func trailing(_: Int,,) {} // expected-error {{expected parameter name}}
if #unavailable(iOS 17, *) {} // expected-error {{'*'}}
#if hasFeature() // expected-error {{hasFeature}}
#endif
