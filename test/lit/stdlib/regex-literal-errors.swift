// RUN: %swiftc -typecheck -verify %s
let typed: Regex<(Substring, Substring?, name: Substring, Substring?)> = #/(a)*(?<name>b){1,2}(?:c|(d))/#
let inClass: Regex<Substring> = #/[(\]]\(/#
_ = #/(a/# // expected-error {{expected ')'}}
_ = #/a)/# // expected-error {{closes no group}}
_ = #/[a/# // expected-error {{expected ']'}}
_ = #/+a/# // expected-error {{nothing before it to repeat}}
_ = #/a{3,2}/# // expected-error {{are reversed}}
_ = #/(a)\2/# // expected-error {{no capture is numbered 2}}
_ = #/(?<=a)b/# // expected-error {{lookbehind is not supported}}
_ = #/\y/# // expected-error {{not a supported escape}}
