import Foundation

let date = Date(timeIntervalSince1970: 1_700_000_000.256)
let formatter = DateFormatter()
formatter.locale = Locale(identifier: "en_US_POSIX")
formatter.timeZone = TimeZone(secondsFromGMT: -5 * 3600)
for pattern in ["yyyy-MM-dd'T'HH:mm:ss.SSSZ", "EEEE, MMMM d, yy h:mm a", "EEE MMM EEEEE D w Q QQQ G", "XXX X xx ZZZZZ ZZZZ z", "'o''clock' k K S SSSSS ''"] {
  formatter.dateFormat = pattern
  print(formatter.string(from: date))
}
for (pattern, text) in [
  ("yyyy-MM-dd", "2024-02-29"), ("yyyy-MM-dd", "2023-02-29"), ("yyyy-MM-dd", "2024-13-01"), ("yyyy-MM-dd", "2024/1/5"),
  ("yyyy-MM-dd", "2024-01-05 x"), ("yyyy-MM-dd", "soon"), ("yyyyMMddHHmm", "202401051230"), ("HH:mm", "09:30"), ("HH:mm", "25:00"),
  ("dd/MMM/yyyy:HH:mm:ss Z", "10/Oct/2023:13:55:36 +0200"), ("MMMM d, yy h:mm a", "july 4, 99 12:05 AM"),
  ("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2024-01-05T01:02:03.500Z"), ("EEE, dd MMM yyyy HH:mm:ss zzz", "Tue, 14 Nov 2023 22:13:20 GMT"),
] {
  formatter.dateFormat = pattern
  print(formatter.date(from: text)?.timeIntervalSince1970 as Any)
}
let styled = DateFormatter()
styled.timeZone = TimeZone(identifier: "UTC")
for name in ["en_US", "en_GB"] {
  styled.locale = Locale(identifier: name)
  (styled.dateStyle, styled.timeStyle) = (.medium, .short)
  print(styled.string(from: date))
}

let iso = ISO8601DateFormatter()
for options: ISO8601DateFormatter.Options in [.withInternetDateTime, [.withInternetDateTime, .withFractionalSeconds], .withFullDate, [.withYear, .withWeekOfYear, .withDay, .withDashSeparatorInDate]] {
  iso.formatOptions = options
  print(iso.string(from: date), ["2024-01-05T01:02:03+05:30", "2024-01-05T01:02:03.250Z", "2024-01-05"].map { iso.date(from: $0)?.timeIntervalSince1970 ?? 0 })
}
print(date.ISO8601Format(), date.formatted(.iso8601.year().month().day()), try Date("2024-01-05T01:02:03Z", strategy: .iso8601))
print(ISO8601DateFormatter().date(from: "23/11-14T22:13:20Z") as Any)
