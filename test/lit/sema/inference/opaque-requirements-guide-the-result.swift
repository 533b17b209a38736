// RUN: %swiftc -typecheck -verify %s
protocol Style {}
struct Plain: Style {}
extension Style where Self == Plain { static var plain: Plain { Plain() } }
func style() -> some Style { .plain }

func halves() -> some Collection<Double> { [1, 2] }
func bits() -> some Sequence<(Int, UInt64)> { (0..<3).lazy.map { ($0, 1 << $0) } }
func nested<T>(_ value: T) -> (some Collection<some Collection<T?>>)? { [[value, nil]] }

protocol Step<State> { associatedtype State }
struct Change<State>: Step { let run: (inout State) -> Void }
var step: some Step<Int> { Change { $0 += 1 } }

func wrong() -> some Collection<Int> { ["a"] } // expected-error {{does not meet the requirements}}
