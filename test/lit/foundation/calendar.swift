import Foundation

var utc = Calendar(identifier: .gregorian)
utc.timeZone = TimeZone(identifier: "UTC")!
func day(_ year: Int, _ month: Int, _ day: Int, _ hour: Int = 0, in calendar: Calendar = utc) -> Date {
  calendar.date(from: DateComponents(year: year, month: month, day: day, hour: hour))!
}
let leap = day(2024, 2, 29, 13) + 754.5
print(leap, day(2023, 14, 31), day(1969, 12, 31), day(1700, 3, 0))
print(utc.dateComponents([.era, .year, .month, .day, .hour, .minute, .second, .nanosecond], from: leap).nanosecond!)
print([.weekday, .weekdayOrdinal, .weekOfMonth, .weekOfYear, .yearForWeekOfYear].map { utc.component($0, from: leap) })
print(utc.dateComponents([.year, .month, .day], from: leap))

for (unit, count) in [(Calendar.Component.year, 1), (.month, -3), (.day, 366), (.weekOfYear, 2), (.hour, -14), (.second, 90)] {
  print(utc.date(byAdding: unit, value: count, to: leap)!)
}
print(utc.date(byAdding: DateComponents(year: 1, month: 1, day: 1), to: day(2023, 1, 31))!)
print(utc.date(byAdding: .day, value: 3, to: leap, wrappingComponents: true)!)
for (start, end) in [(day(1990, 5, 17), leap), (leap, day(1990, 5, 17)), (day(2023, 1, 31), day(2023, 3, 1))] {
  print(utc.dateComponents([.year, .month, .day, .hour], from: start, to: end), utc.dateComponents([.day], from: start, to: end))
}
for unit in [Calendar.Component.year, .month, .weekOfYear, .day, .hour] { print(utc.dateInterval(of: unit, for: leap)!) }
print(utc.range(of: .day, in: .month, for: leap)!, utc.range(of: .day, in: .year, for: leap)!, utc.range(of: .weekOfMonth, in: .month, for: leap)!)
print(utc.ordinality(of: .day, in: .year, for: leap)!, utc.ordinality(of: .day, in: .era, for: leap)!, utc.ordinality(of: .hour, in: .day, for: leap)!)
print(utc.startOfDay(for: leap), utc.isDateInWeekend(day(2024, 3, 2)), utc.isDate(leap, equalTo: day(2024, 2, 1), toGranularity: .month))
print(DateComponents(year: 2023, month: 2, day: 29).isValidDate(in: utc), DateComponents(year: 2024, month: 2, day: 29).isValidDate(in: utc))
print(utc.date(from: DateComponents(year: 2024, month: 11, weekday: 5, weekdayOrdinal: 4))!)
print(utc.date(from: DateComponents(year: 2024, month: 5, weekday: 2, weekdayOrdinal: -1))!)

for parts in [DateComponents(weekday: 2), DateComponents(hour: 9, minute: 30), DateComponents(minute: 5), DateComponents(day: 13, weekday: 6), DateComponents(month: 2, day: 29), DateComponents(month: 7)] {
  print(utc.nextDate(after: leap, matching: parts, matchingPolicy: .strict)!)
}
print(utc.date(bySettingHour: 7, minute: 5, second: 0, of: leap)!, utc.date(bySetting: .weekday, value: 1, of: leap)!)

var iso = Calendar(identifier: .iso8601)
iso.timeZone = utc.timeZone
for date in [day(2021, 1, 3), day(2021, 1, 4), day(2024, 12, 30)] {
  print(iso.component(.weekOfYear, from: date), iso.component(.yearForWeekOfYear, from: date), utc.component(.weekOfYear, from: date))
}
print(iso.date(from: DateComponents(weekday: 1, weekOfYear: 53, yearForWeekOfYear: 2020))!)

var india = utc
india.timeZone = TimeZone(secondsFromGMT: 19800)!
print(india.timeZone.identifier, india.timeZone.abbreviation()!, day(2024, 1, 1, in: india), india.startOfDay(for: leap), TimeZone(identifier: "No/Where") as Any)
