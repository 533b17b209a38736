struct Token: ~Copyable {
  let id: Int
  consuming func redeem() -> Int {
    let id = self.id
    discard self
    return id
  }
  deinit { print("expired", id) }
}
print(Token(id: 1).redeem())
_ = Token(id: 2)
