// RUN: %swiftc -typecheck -verify %s
typealias Loop = [Loop] // expected-error {{type alias 'Loop' references itself}}
