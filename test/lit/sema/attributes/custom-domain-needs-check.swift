// RUN: %swiftc -typecheck -verify -define-enabled-availability-domain Fast %s
@available(Fast)
func sprint() {}
@available(Fast, unavailable)
func crawl() {}
func move() {
  sprint() // expected-error {{only available in Fast}} expected-note {{if #available(Fast)}}
  if #available(Fast) { sprint() } else { crawl() }
}
