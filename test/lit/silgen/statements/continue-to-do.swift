var rounds = 0
again: do {
  rounds += 1
  if rounds < 3 { continue again }
}
print(rounds)
