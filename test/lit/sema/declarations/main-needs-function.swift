// RUN: %swiftc -typecheck -verify -parse-as-library %s
@main // expected-error {{must provide a static 'main' function}}
struct Tool { func main() {} }
