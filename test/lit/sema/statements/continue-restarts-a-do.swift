var tries = 0
attempt: do {
  defer { print("left", tries) }
  tries += 1
  if tries < 3 { continue attempt }
}
