// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func sign(_ n: Int) -> Int {
  if n < 0 { return -1 }
} // expected-error {{missing return in global function expected to return 'Int'}}
func forever(_ n: Int) -> Int {
  while true { if n > 0 { return n } }
}
func stops(_ n: Int) -> Int {
  guard n > 0 else { fatalError() }
  guard n > 1 else {
    print(n)
  } // expected-error {{'guard' body must not fall through}}
  return n
}
struct Lender {
  var stored = 0
  var value: Int {
    _read {
      if stored > 0 { yield stored }
    } // expected-error {{accessor must yield on all paths}}
    _modify {
      yield &stored
      yield &stored // expected-error {{accessor must not yield more than once}}
    }
  }
}
