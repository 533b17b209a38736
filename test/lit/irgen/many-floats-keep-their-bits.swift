struct Six { var a, b, c, d, e, f: Double }

protocol Source { func three() -> (Double, Double, Double) }

struct Signals: Source {
  @inline(never) func three() -> (Double, Double, Double) { (1, 2, .signalingNaN) }
}

@inline(never) func six(_ x: Double) -> Six { Six(a: x, b: 2, c: .signalingNaN, d: 4, e: 5, f: 6) }

let source: any Source = Signals()
print(source.three().2.isSignalingNaN, six(1).c.isSignalingNaN, six(1).f)
