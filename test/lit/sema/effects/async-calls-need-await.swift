// RUN: %swiftc -typecheck -verify %s
func fetch() async -> Int { 1 }
func unmarked() async -> Int { fetch() } // expected-error {{not marked with 'await'}}
func blocking() -> Int { await fetch() } // expected-error {{does not support concurrency}}
let startsChildTask = { async let _ = fetch() }
let mustBeAsync: () async -> Void = startsChildTask
