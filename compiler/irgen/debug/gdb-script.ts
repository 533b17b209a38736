/**
 * The pretty printers that `-g` embeds for gdb. They follow the storage in
 * stdlib/Swift/String/StringBytes.swift and stdlib/Swift/Arrays/ArrayStorage.swift.
 */
export const gdbScript = `import gdb

LOW_56_BITS = (1 << 56) - 1
STRING_HEADER_SIZE = 24

class StringPrinter:
    def __init__(self, value):
        self.bytes = value['_bytes']

    def to_string(self):
        low, high = int(self.bytes['low']), int(self.bytes['object'])
        if high >> 62 == 2:
            text = (low | high << 64).to_bytes(16, 'little')[:high >> 56 & 15]
        else:
            start = (high & LOW_56_BITS) + STRING_HEADER_SIZE
            text = bytes(gdb.selected_inferior().read_memory(start, min(low & LOW_56_BITS, 1 << 16)))
        return text.decode('utf-8', 'replace')

    def display_hint(self):
        return 'string'

class ArrayPrinter:
    def __init__(self, value):
        header = value['_storage']
        self.count = int(header['count'])
        self.slots = (header + 1).cast(value['_elements'].type)

    def to_string(self):
        return '%d %s' % (self.count, 'value' if self.count == 1 else 'values')

    def children(self):
        for index in range(self.count):
            yield str(index), self.slots[index]['value']

    def display_hint(self):
        return 'array'

class OptionalPrinter:
    def __init__(self, value):
        self.value = value

    def to_string(self):
        is_some = any(field.name == 'some' for field in self.value.type.fields())
        return self.value['some'] if is_some else 'nil'

def printer_for(value):
    name = value.type.name or ''
    if name == 'String':
        return StringPrinter(value)
    if name.endswith('?') or name.startswith('Optional<'):
        return OptionalPrinter(value)
    if name.startswith('[') and any(field.name == '_elements' for field in value.type.fields()):
        return ArrayPrinter(value)
    return None

gdb.current_objfile().pretty_printers.append(printer_for)
`;
