// Writes, splits, parses and groups comma-separated text.
struct Sale {
    let region: String, product: String, units: Int, price: Double

    init?(line: Substring) {
        let fields = line.split(separator: ",", omittingEmptySubsequences: false)
        guard fields.count == 4, let units = Int(fields[2]), let price = Double(fields[3]) else { return nil }
        (region, product) = (fields[0].uppercased(), String(fields[1]))
        (self.units, self.price) = (units, price)
    }
}

func table(rows: Int) -> String {
    let regions = ["north", "south", "east", "west", "overseas territories"]
    var text = "", seed = 17
    for row in 0..<rows {
        seed = seed * 48271 % 2_147_483_647
        text += "\(regions[seed % 5]),item-\(seed % 211),\(row % 97 == 0 ? "n/a" : String(seed % 40)),\(Double(seed % 10_000) / 4)\n"
    }
    return text
}

func report(_ text: String) -> [String] {
    let sales = text.split(separator: "\n").compactMap(Sale.init)
    return Dictionary(grouping: sales, by: \.region).sorted { $0.key < $1.key }.map { region, sales in
        let products = Set(sales.filter { $0.product.hasSuffix("7") }.map(\.product))
        return "\(region): \(sales.reduce(0) { $0 + Double($1.units) * $1.price }) from \(products.sorted().prefix(3))"
    }
}

for line in report(table(rows: 120_000)) { print(line) }
