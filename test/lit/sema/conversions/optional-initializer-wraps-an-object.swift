// RUN: %swiftc -typecheck -verify %s
final class Resource {}
let resources: [Resource?] = (1...3).map { _ in Optional(Resource()) }
