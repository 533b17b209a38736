import Foundation

var calendar = Calendar(identifier: .gregorian)
for name in ["America/New_York", "Europe/London", "Australia/Sydney", "Asia/Kolkata"] {
  let zone = TimeZone(identifier: name)!
  // The last year lies beyond the listed changes, where the yearly rule holds.
  for seconds in [1_704_067_200.0, 1_720_000_000, 4_118_000_000] {
    let date = Date(timeIntervalSince1970: seconds)
    print(name, zone.secondsFromGMT(for: date), zone.isDaylightSavingTime(for: date), zone.abbreviation(for: date)!)
  }
}
calendar.timeZone = TimeZone(identifier: "America/New_York")!
let skipped = calendar.date(from: DateComponents(year: 2024, month: 3, day: 10, hour: 2, minute: 30))!
let repeated = calendar.date(from: DateComponents(year: 2024, month: 11, day: 3, hour: 1, minute: 30))!
print(skipped, repeated, calendar.dateInterval(of: .day, for: skipped)!.duration / 3600)
print(calendar.date(byAdding: .day, value: 1, to: repeated)!, calendar.timeZone.nextDaylightSavingTimeTransition(after: skipped)!)
