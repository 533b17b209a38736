// RUN: %swiftc -typecheck -verify %s
struct Vault {
  private struct Key {} // expected-note {{'Key' declared here}}
}
extension Vault { private func use(_: Key) {} }
func steal() { let _: Vault.Key? = nil } // expected-error {{inaccessible due to 'private'}}
