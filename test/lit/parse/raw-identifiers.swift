func `square of a number`(`the value`: Int) -> Int { `the value` * `the value` }
enum Shade { case `50`, `100` }
struct `Two Words` { var `a.b` = 1 }
print(`square of a number`(`the value`: 3), Shade.`50`, `Two Words`().`a.b`)
