// Pushes samples through generic class operators, protocol values and stored closures.
class Observer<Input> {
    func receive(_ value: Input) {}
}

final class Transform<Input, Output>: Observer<Input> {
    let change: (Input) -> Output?
    let next: Observer<Output>
    init(_ next: Observer<Output>, _ change: @escaping (Input) -> Output?) { self.next = next; self.change = change }
    override func receive(_ value: Input) { if let output = change(value) { next.receive(output) } }
}

final class Window<Input>: Observer<Input> {
    private var pending: [Input] = []
    let size: Int, next: Observer<[Input]>
    init(size: Int, _ next: Observer<[Input]>) { self.size = size; self.next = next }

    override func receive(_ value: Input) {
        pending.append(value)
        guard pending.count == size else { return }
        next.receive(pending)
        pending.removeAll(keepingCapacity: true)
    }
}

final class Total<Input: AdditiveArithmetic>: Observer<Input> {
    var sum = Input.zero
    override func receive(_ value: Input) { sum += value }
}

protocol Filter { mutating func process(_ sample: Double) -> Double }
struct Gain: Filter {
    let factor: Double
    func process(_ sample: Double) -> Double { sample * factor }
}
struct Smooth: Filter {
    var last = 0.0
    mutating func process(_ sample: Double) -> Double { last += (sample - last) / 4; return last }
}
struct Chain<First: Filter, Second: Filter>: Filter {
    var first: First, second: Second
    mutating func process(_ sample: Double) -> Double { second.process(first.process(sample)) }
}

func run(samples: Int) {
    var filters: [any Filter] = [Gain(factor: 0.5), Smooth(), Chain(first: Smooth(), second: Chain(first: Gain(factor: 2), second: Smooth()))]
    let total = Total<Int>()
    let peaks = Window(size: 16, Transform<[Double], Int>(total) { $0.max().map { Int($0) } })
    let source = Transform<Int, Double>(peaks) { raw in
        guard raw % 5 != 0 else { return nil }
        var sample = Double(raw % 1000)
        for index in filters.indices { sample = filters[index].process(sample) }
        return sample
    }
    for tick in 0..<samples { source.receive(tick &* 7919) }
    print(total.sum)
}
run(samples: 5_000_000)
