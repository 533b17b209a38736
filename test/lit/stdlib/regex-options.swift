let typed = try Regex(#"(\w+)=(\d+)?"#, as: (Substring, Substring, Substring?).self)
print("a=1 b=".matches(of: typed).map { "\($0.1) \($0.2 ?? "-")" })
print((try? Regex("(a)", as: Substring.self)) == nil, (try? Regex("(a)?", as: (Substring, Substring).self)) == nil)
print("k:v".firstMatch(of: try Regex("(.):(.)"))!.output.extractValues(as: (Substring, Substring, Substring).self)!)
print("1+1=2".ranges(of: Regex<Substring>(verbatim: "1+")).count, Regex<AnyRegexOutput>(#/(?<n>\d)/#).contains(captureNamed: "n"))

let accented = "cafe\u{301} ٣3"
print(accented.matches(of: #/./#).count, accented.matches(of: #/./#.matchingSemantics(.unicodeScalar)).count)
print(accented.matches(of: #/\d/#).count, accented.matches(of: #/\d/#.asciiOnlyDigits()).count, accented.contains(#/caf[e]/#))
print("<a><b>".firstMatch(of: #/<.+>/#.repetitionBehavior(.reluctant))!.0, "aaa".wholeMatch(of: #/a++a/#) == nil)
print("don't".matches(of: #/\b/#).count, "don't".matches(of: #/\b/#.wordBoundaryKind(.simple)).count)
print("aβ中Я".matches(of: try Regex(#"\p{Greek}|\p{Script=Han}|\p{Lu}"#)).map { $0[0].substring! }, "É\r\né".matches(of: #/[^é]/#.ignoresCase()).count)
print("x😀😀y😀".firstMatch(of: #/.{1,4}😀y/#)!.0, "baac".replacing(#/a*/#, with: "-"))
