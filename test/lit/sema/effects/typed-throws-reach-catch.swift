// RUN: %swiftc -typecheck -verify %s
enum Small: Error { case one }
enum Other: Error { case two }
func small() throws(Small) { throw .one }
func other() throws(Other) { try small() } // expected-error {{cannot be converted to error type 'Other'}}
func caught() -> Small? {
  do { try small() } catch { return error }
  return nil
}
