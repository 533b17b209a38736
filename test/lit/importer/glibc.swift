import Glibc

print(open("absent", O_RDONLY), errno == ENOENT, String(cString: strerror(ENOENT)))

let file = fopen("scratch", "w")!
fputs("twelve bytes", file)
fclose(file)
var status = stat()
print(
  stat("scratch", &status), status.st_size, status.st_mode & S_IFMT == S_IFREG, unlink("scratch"))

var numbers: [Int32] = [5, -2, 9]
qsort(&numbers, numbers.count, MemoryLayout<Int32>.stride) {
  $0!.load(as: Int32.self) - $1!.load(as: Int32.self)
}
print(numbers, div(7, 2).rem, strtol("ff", nil, 16), toupper(97), INT_MAX)

var seconds: time_t = 86400 * 365
var date = tm()
gmtime_r(&seconds, &date)
print(date.tm_year, date.tm_yday)

var thread = pthread_t()
var answer = 0
withUnsafeMutablePointer(to: &answer) { address in
  pthread_create(
    &thread, nil,
    {
      $0!.storeBytes(of: 42, as: Int.self); return nil
    }, address)
  pthread_join(thread, nil)
}
print(answer)
fputs("through C's stream\n", stdout)
func stop() -> Int { exit(0) }
