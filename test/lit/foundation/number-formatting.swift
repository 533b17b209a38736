import Foundation

func formatter(_ style: NumberFormatter.Style, _ locale: String = "en_US", _ set: (NumberFormatter) -> Void = { _ in }) -> NumberFormatter {
  let result = NumberFormatter()
  (result.locale, result.numberStyle) = (Locale(identifier: locale), style)
  set(result)
  return result
}
let all = [
  formatter(.none), formatter(.decimal), formatter(.currency), formatter(.percent), formatter(.scientific), formatter(.spellOut),
  formatter(.currencyAccounting), formatter(.currency, "de_DE"), formatter(.currency) { $0.currencyCode = "JPY" },
  formatter(.decimal) { $0.minimumFractionDigits = 2; $0.maximumFractionDigits = 2; $0.roundingMode = .halfUp },
  formatter(.decimal) { $0.maximumSignificantDigits = 3; $0.groupingSeparator = "_" },
  formatter(.none) { $0.minimumIntegerDigits = 4; $0.positivePrefix = "+" },
  formatter(.none) { $0.maximumFractionDigits = 1 }, formatter(.none) { $0.positiveFormat = "#,##0.00 kg" },
  formatter(.decimal) { $0.formatWidth = 9; $0.paddingCharacter = "*" },
]
for formatter in all {
  print([0, 0.125, 2.5, -1234.5678, 1_000_021].map { formatter.string(from: NSNumber(value: $0))! }.joined(separator: " | "))
}
print([1, 2, 3, 11, 22, 113].map { formatter(.ordinal).string(for: $0)! })
print(["1,234.5", "-7", "x", ""].map { formatter(.decimal).number(from: $0) }, formatter(.currency).number(from: "$5.25")!, formatter(.percent).number(from: "45%")!)

let us = Locale(identifier: "en_US")
print(1234567.formatted(), 1234.56789.formatted(.number.precision(.fractionLength(2))), 0.256.formatted(.percent), 25.formatted(.percent))
print((-1234.5).formatted(.currency(code: "USD").locale(us)), 1234.formatted(.number.grouping(.never).sign(strategy: .always())))
print([999, 1234, 15_600, 999_999, 123_456_789].map { $0.formatted(.number.notation(.compactName)) }, Decimal(string: "1234.5")!.formatted(.currency(code: "EUR")))
print([0, 1, 999, 1500, 1_234_567, 1_234_567_890].map { ByteCountFormatter.string(fromByteCount: $0, countStyle: .file) })
let run = Measurement(value: 5, unit: UnitLength.kilometers)
print(run.converted(to: .miles), run + Measurement(value: 20, unit: .meters), run * 2 > run)
