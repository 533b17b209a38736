let text = "one, two,, three, "
print(text.split(separator: ", "), text.split(separator: ",", omittingEmptySubsequences: false))
print(text.contains("two"), text.contains("wot"), text.contains("t" as Character))
print(text.replacing(", ", with: "/"), text.replacing("o", with: "0", maxReplacements: 1))
print(text.trimmingPrefix("one"), text[text.firstRange(of: "thr")!.upperBound...])
print([1, 1, 1, 2, 1, 1, 2].ranges(of: [1, 1, 2]), "aaaa".ranges(of: "aa").count)
