final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
final class Owner {
  var pet: Pet?
  deinit { print("owner gone") }
}
final class Pet {
  unowned let owner: Owner
  weak var friend: Noisy?
  init(owner: Owner) { self.owner = owner }
  deinit { print("pet gone") }
}
func work() {
  let owner = Owner()
  owner.pet = Pet(owner: owner)
  var friend: Noisy? = Noisy("friend")
  owner.pet?.friend = friend
  weak var local = friend
  let report = { [weak friend] in print(friend?.name ?? "nobody") }
  report()
  friend = nil
  report()
  print(local == nil, owner.pet!.friend == nil, owner.pet!.owner === owner)
  local = nil
}
work()
