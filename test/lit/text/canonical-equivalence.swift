let composed = "caf\u{E9} au lait, s'il vous pla\u{EE}t"
let decomposed = "cafe\u{301} au lait, s'il vous plai\u{302}t"
print(composed == decomposed, composed.hashValue == decomposed.hashValue, composed < decomposed)
print(Set([composed, decomposed, "\u{212B}", "\u{C5}", "A\u{30A}"]).count)
print("q\u{323}\u{307}" == "q\u{307}\u{323}", "\u{D55C}" == "\u{1112}\u{1161}\u{11AB}")
print(
  composed.prefix(4) == "cafe\u{301}", decomposed.hasPrefix("cafe"), decomposed.hasSuffix("\u{EE}t")
)
print(["b", "a", "é", "e\u{301}z", "", "ab", "a\0", "Z", "f"].sorted())
print(Character("\u{E9}") == Character("e\u{301}"), ("a"..."z").contains("m" as Character))
