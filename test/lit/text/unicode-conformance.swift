// Unicode's own test files for grapheme breaking and normalization.
// RUN: %swiftc -O %s -o %t
// RUN: grep '^÷' /usr/share/unicode/auxiliary/GraphemeBreakTest.txt | grep -v D800 | cut -d'#' -f1 \
// RUN:   | tr -d '\t' | %t graphemes | %FileCheck %s
// RUN: bzcat /usr/share/unicode/NormalizationTest.txt.bz2 | grep '^[0-9A-F]' | cut -d';' -f1-5 \
// RUN:   | %t normalization | %FileCheck %s
// CHECK: {{^[1-9][0-9][0-9]+}} cases, 0 failures

func text(_ codes: Substring) -> String {
  var result = ""
  for code in codes.split(separator: " ") {
    if let value = UInt32(code, radix: 16) { result.unicodeScalars.append(Unicode.Scalar(value)!) }
  }
  return result
}

func breaksCorrectly(_ line: String) -> Bool {
  let clusters = line.split(separator: "÷").map(text).filter { !$0.isEmpty }
  let whole = clusters.joined()
  let sizes = clusters.map { $0.utf8.count }
  return whole.map { $0.utf8.count } == sizes
    && whole.reversed().map { $0.utf8.count } == sizes.reversed()
}

/// The fields are a source, its NFC and NFD, and its NFKC and NFKD.
func normalizesCorrectly(_ line: String) -> Bool {
  let forms = line.split(separator: ";").map(text)
  let isCompatibilityOnly = Array(forms[1].utf8) != Array(forms[3].utf8)
  return forms[0] == forms[1] && forms[0] == forms[2] && forms[3] == forms[4]
    && forms[0].hashValue == forms[2].hashValue && (forms[0] != forms[3]) == isCompatibilityOnly
}

let check = CommandLine.arguments[1] == "graphemes" ? breaksCorrectly : normalizesCorrectly
var cases = 0
var failures = 0
while let line = readLine() {
  cases += 1
  if !check(line) {
    failures += 1
    print("failed:", line)
  }
}
print(cases, "cases,", failures, "failures")
