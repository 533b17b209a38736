// RUN: %swiftc -typecheck -verify %s
enum Miss: Error { case empty }
let first = { (words: [String]) throws(Miss) -> String in
  let isEmpty = words.isEmpty
  return if isEmpty { throw .empty } else { words[0] }
}
