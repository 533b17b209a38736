// A small addon for what the command needs of its process and Node does not offer.
// cli/launch/process-addon.ts describes them.

#include <node_api.h>
#include <v8-isolate.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <dlfcn.h>
#include <fcntl.h>
#include <string>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>
#include <vector>

namespace {

/// Linux leaves at least 128 MB below the main thread's stack for it to grow into.
constexpr rlim_t wantedStack = 64 << 20;
/// For the frames above this call, and for native code below the deepest JavaScript.
constexpr rlim_t reservedStack = 1 << 20;

rlimit inheritedStack;

napi_value growStack(napi_env, napi_callback_info) {
  rlimit limit = inheritedStack;
  limit.rlim_cur = std::min(wantedStack, limit.rlim_max);
  if (limit.rlim_cur <= 2 * reservedStack || setrlimit(RLIMIT_STACK, &limit) != 0) return nullptr;
  auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  v8::Isolate::GetCurrent()->SetStackLimit(here - (limit.rlim_cur - reservedStack));
  return nullptr;
}

napi_value firstArgument(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value argument;
  napi_get_cb_info(env, info, &count, &argument, nullptr, nullptr);
  return argument;
}

std::string stringOf(napi_env env, napi_value value) {
  size_t length = 0;
  napi_get_value_string_utf8(env, value, nullptr, 0, &length);
  std::string string(length, 0);
  napi_get_value_string_utf8(env, value, string.data(), length + 1, &length);
  return string;
}

std::vector<std::string> stringsOf(napi_env env, napi_value array) {
  uint32_t count = 0;
  napi_get_array_length(env, array, &count);
  std::vector<std::string> strings;
  for (uint32_t index = 0; index < count; index++) {
    napi_value element;
    napi_get_element(env, array, index, &element);
    strings.push_back(stringOf(env, element));
  }
  return strings;
}

napi_value mapFile(napi_env env, napi_callback_info info) {
  int descriptor = open(stringOf(env, firstArgument(env, info)).c_str(), O_RDONLY);
  if (descriptor < 0) return nullptr;
  struct stat status;
  void *start = fstat(descriptor, &status) != 0
                    ? MAP_FAILED
                    : mmap(nullptr, status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  close(descriptor);
  napi_value buffer = nullptr;
  if (start != MAP_FAILED)
    napi_create_external_buffer(env, status.st_size, start, nullptr, nullptr, &buffer);
  return buffer;
}

napi_value preloadLibrary(napi_env env, napi_callback_info info) {
  std::string path = stringOf(env, firstArgument(env, info));
  std::thread([path] { dlopen(path.c_str(), RTLD_LAZY); }).detach();
  return nullptr;
}

napi_value exitAtOnce(napi_env env, napi_callback_info info) {
  int32_t status = 0;
  napi_get_value_int32(env, firstArgument(env, info), &status);
  _exit(status);
}

/// Gives the next program the limits, signals and streams that Node was given.
void undoNodeSetUp() {
  setrlimit(RLIMIT_STACK, &inheritedStack);
  signal(SIGPIPE, SIG_DFL);
  signal(SIGXFSZ, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  for (int descriptor = 0; descriptor <= 2; descriptor++) fcntl(descriptor, F_SETFD, 0);
}

napi_value replaceProcess(napi_env env, napi_callback_info info) {
  std::vector<std::string> words = stringsOf(env, firstArgument(env, info));
  std::vector<char *> pointers;
  for (std::string &word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);

  undoNodeSetUp();
  execv(pointers[0], &pointers[1]);
  napi_throw_error(env, nullptr, strerror(errno));
  return nullptr;
}

} // namespace

NAPI_MODULE_INIT() {
  getrlimit(RLIMIT_STACK, &inheritedStack);
  std::pair<const char *, napi_callback> functions[] = {
      {"growStack", growStack},           {"mapFile", mapFile},
      {"exitAtOnce", exitAtOnce},         {"preloadLibrary", preloadLibrary},
      {"replaceProcess", replaceProcess},
  };
  for (auto [name, callback] : functions) {
    napi_value function;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    napi_set_named_property(env, exports, name, function);
  }
  return exports;
}
