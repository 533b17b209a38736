// RUN: %swiftc -dump-syntax %s > tree.json
// RUN: node -e 'const text = (n) => n.children?.map(text).join("") ?? n.trivia + n.text; process.stdout.write(text(require("./tree.json")))' | cmp - %s
// RUN: %FileCheck %s < tree.json
#if false
  leftOut()
#endif
func  f( /* é */ a: Int) { "\(a)" }
// CHECK: "kind": "func"
// CHECK: "kind": "param"
// CHECK: "trivia": " /* é */ ",
