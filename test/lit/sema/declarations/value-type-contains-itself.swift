// RUN: %swiftc -typecheck -verify %s
struct Node {
  var children: [Node]
  var next: Node? // expected-error {{recursively contains it}}
}
enum List { case end, more(Int, List) } // expected-error {{is not marked 'indirect'}}
indirect enum Tree { case leaf, fork(Tree, Tree) }
