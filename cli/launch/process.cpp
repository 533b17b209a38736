// A small addon for the two things that the command needs of its process and Node does not offer.
// cli/launch/process-addon.ts describes them.

#include <node_api.h>
#include <v8-isolate.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <string>
#include <sys/resource.h>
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

std::vector<std::string> stringsOf(napi_env env, napi_value array) {
  uint32_t count = 0;
  napi_get_array_length(env, array, &count);
  std::vector<std::string> strings(count);
  for (uint32_t index = 0; index < count; index++) {
    napi_value element;
    size_t length = 0;
    napi_get_element(env, array, index, &element);
    napi_get_value_string_utf8(env, element, nullptr, 0, &length);
    strings[index].resize(length);
    napi_get_value_string_utf8(env, element, strings[index].data(), length + 1, &length);
  }
  return strings;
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
  size_t count = 1;
  napi_value list;
  napi_get_cb_info(env, info, &count, &list, nullptr, nullptr);
  std::vector<std::string> words = stringsOf(env, list);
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
  napi_property_descriptor functions[] = {
      {"growStack", nullptr, growStack, nullptr, nullptr, nullptr, napi_default, nullptr},
      {"replaceProcess", nullptr, replaceProcess, nullptr, nullptr, nullptr, napi_default, nullptr},
  };
  napi_define_properties(env, exports, 2, functions);
  return exports;
}
