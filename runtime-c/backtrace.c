// Prints the calls that led to a trap, for code built with -g. Only such code links this file.
//
// It follows the frame pointers, and looks each return address up in the DWARF 4 line tables of the
// file that holds it. Frames without a line, such as the standard library's, are left out.
#define _GNU_SOURCE
#include "runtime.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#define MOST_FRAMES 40

typedef struct {
  uintptr_t start;
  const char *name;
} FunctionName;

/// The names of the functions, by their addresses.
static PairMap functionNames;

typedef struct {
  const uint8_t *start, *end;
} Bytes;

/// A section of an ELF file. The mapping stays, since the process is ending.
static Bytes sectionOf(const char *path, const char *wanted) {
  int file = open(path, O_RDONLY);
  if (file < 0) return (Bytes){0};
  const uint8_t *image = mmap(NULL, lseek(file, 0, SEEK_END), PROT_READ, MAP_PRIVATE, file, 0);
  close(file);
  if (image == MAP_FAILED) return (Bytes){0};
  const ElfW(Ehdr) *header = (const void *)image;
  const ElfW(Shdr) *sections = (const void *)(image + header->e_shoff);
  for (const ElfW(Shdr) *each = sections; each < sections + header->e_shnum; each++) {
    const char *name = (const char *)image + sections[header->e_shstrndx].sh_offset + each->sh_name;
    if (strcmp(name, wanted) == 0 && !(each->sh_flags & SHF_COMPRESSED))
      return (Bytes){image + each->sh_offset, image + each->sh_offset + each->sh_size};
  }
  return (Bytes){0};
}

/// The symbol of the function at `start`. That of a resumed part is `name.async` and then more.
static const char *symbolAt(const char *path, uintptr_t start) {
  Bytes table = sectionOf(path, ".symtab"), names = sectionOf(path, ".strtab");
  for (const ElfW(Sym) *each = (const void *)table.start; (const uint8_t *)each < table.end; each++)
    if (each->st_value == start && ELF64_ST_TYPE(each->st_info) == STT_FUNC)
      return (const char *)names.start + each->st_name;
  return "?";
}

static uint64_t readFixed(RecipeReader *reader, size_t size) {
  uint64_t value = 0;
  memcpy(&value, reader->next, size);
  reader->next += size;
  return value;
}

static int64_t readSigned(RecipeReader *reader) {
  const uint8_t *start = reader->next;
  uint64_t bits = readNumber(reader);
  int unused = 64 - 7 * (int)(reader->next - start);
  return unused > 0 ? (int64_t)(bits << unused) >> unused : (int64_t)bits;
}

static const char *fileNameAt(RecipeReader reader, size_t index) {
  // The directories come first.
  while (*reader.next) reader.next += strlen((const char *)reader.next) + 1;
  for (reader.next++; *reader.next && index > 1; index--) {
    reader.next += strlen((const char *)reader.next) + 1;
    for (int field = 0; field < 3; field++) readNumber(&reader);
  }
  return (const char *)reader.next;
}

typedef struct {
  uintptr_t address;
  size_t file;
  int64_t line;
} Row;

typedef struct {
  /// Each function has a sequence of rows to itself.
  uintptr_t functionStart;
  const char *file;
  int64_t line;
} SourceLine;

enum { EXTENDED, COPY, ADVANCE_ADDRESS, ADVANCE_LINE, SET_FILE, ADD_CONSTANT = 8 };
enum { END_SEQUENCE = 1, SET_ADDRESS };

/// Runs the line program of one unit, from just after its version.
static bool searchUnit(RecipeReader reader, const uint8_t *end, uintptr_t target,
                       SourceLine *found) {
  size_t headerSize = readFixed(&reader, 4);
  const uint8_t *header = reader.next, *operandCounts = header + 6;
  uint8_t step = header[0], lineRange = header[4], firstSpecial = header[5];
  int8_t lineBase = (int8_t)header[3];
  RecipeReader names = {.next = operandCounts + firstSpecial - 1};
  Row row = {0, 1, 1}, last = {0};
  for (reader.next = header + headerSize; reader.next < end;) {
    uint8_t code = *reader.next++;
    bool endsSequence = false;
    if (code >= firstSpecial) {
      row.address += (code - firstSpecial) / lineRange * step;
      row.line += lineBase + (code - firstSpecial) % lineRange;
    } else if (code == EXTENDED) {
      size_t size = readNumber(&reader);
      const uint8_t *next = reader.next + size;
      uint8_t extended = *reader.next++;
      if (extended == SET_ADDRESS) found->functionStart = row.address = readFixed(&reader, 8);
      endsSequence = extended == END_SEQUENCE;
      reader.next = next;
    } else if (code == ADVANCE_ADDRESS) row.address += readNumber(&reader) * step;
    else if (code == ADVANCE_LINE) row.line += readSigned(&reader);
    else if (code == SET_FILE) row.file = readNumber(&reader);
    else if (code == ADD_CONSTANT) row.address += (255 - firstSpecial) / lineRange * step;
    else
      for (int i = 0; i < operandCounts[code - 1]; i++) readNumber(&reader);

    if (code < firstSpecial && code != COPY && !endsSequence) continue;
    // The linker leaves the functions that it dropped at address 0.
    if (found->functionStart && last.address && last.address <= target && target < row.address) {
      found->file = fileNameAt(names, last.file);
      found->line = last.line;
      return true;
    }
    last = endsSequence ? (Row){0} : row;
    if (endsSequence) row = (Row){0, 1, 1};
  }
  return false;
}

static bool printFrame(size_t number, const char *address) {
  Dl_info unused;
  struct link_map *image;
  if (!dladdr1(address, &unused, (void **)&image, RTLD_DL_LINKMAP)) return false;
  const char *path = *image->l_name ? image->l_name : "/proc/self/exe";
  Bytes tables = sectionOf(path, ".debug_line");
  for (RecipeReader reader = {.next = tables.start}; reader.next < tables.end;) {
    size_t size = readFixed(&reader, 4);
    const uint8_t *end = reader.next + size;
    SourceLine found = {0};
    if (readFixed(&reader, 2) == 4 &&
        searchUnit(reader, end, (uintptr_t)address - image->l_addr, &found)) {
      const char *name =
          findPair(&functionNames, (void *)(image->l_addr + found.functionStart), NULL);
      if (!name) name = symbolAt(path, found.functionStart);
      const char *suffix = strstr(name, ".async");
      int length = suffix ? (int)(suffix - name) : (int)strlen(name);
      fprintf(stderr, "%s%3zu  %.*s at %s", number ? "" : "Backtrace:\n", number, length, name,
              found.file);
      // Optimized code that several lines share has none.
      fprintf(stderr, found.line ? ":%lld\n" : "\n", (long long)found.line);
      return true;
    }
    reader.next = end;
  }
  return false;
}

static void printBacktrace(const FrameRecord *frame) {
  pthread_attr_t attributes;
  void *bottom;
  size_t size, count = 0;
  if (pthread_getattr_np(pthread_self(), &attributes)) return;
  pthread_attr_getstack(&attributes, &bottom, &size);
  // C code without frame pointers may leave anything in the chain.
  const char *lowest = bottom, *highest = (const char *)bottom + size - sizeof *frame;
  for (; (const char *)frame >= lowest && (const char *)frame <= highest; frame = frame->caller) {
    if (count == MOST_FRAMES) return (void)fputs("     ...\n", stderr);
    count += printFrame(count, frame->returnAddress - 1);
    lowest = (const char *)(frame + 1);
  }
}

void swift_enableBacktraces(const FunctionName *functions, size_t count) {
  lockMetadata();
  for (size_t i = 0; i < count; i++)
    addPair(&functionNames, (void *)functions[i].start, NULL, functions[i].name);
  backtracePrinter = printBacktrace;
  unlockMetadata();
}
