/**
 * The pretty printers that `-g` embeds for gdb. They follow the storage in
 * stdlib/Swift/String/StringBytes.swift, stdlib/Swift/Arrays/ArrayStorage.swift,
 * stdlib/Swift/Hashing/HashTable.swift and runtime-c/abi.h.
 */
import { ExistentialLayout, MetadataLayout, ObjectLayout, TypeKind } from '../abi';

export const gdbScript = `import gdb

LOW_56_BITS = (1 << 56) - 1
STRING_HEADER_SIZE = 24

def integer_at(address, size):
    return int.from_bytes(bytes(gdb.selected_inferior().read_memory(address, size)), 'little')

def type_named(name):
    for spelling in (name, 'struct ' + name, 'enum ' + name):
        try:
            return gdb.lookup_type(spelling)
        except gdb.error:
            pass

def counted(count):
    return '%d %s' % (count, 'value' if count == 1 else 'values')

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
        return counted(self.count)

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

class TablePrinter:
    def __init__(self, value):
        self.header = value['_table']['storage']
        self.slots = (self.header + 1).cast(value['_elements'].type)
        self.is_set = value.type.name.startswith('Set<')

    def to_string(self):
        return counted(int(self.header['count']))

    def children(self):
        for bucket in range(int(self.header['bucketCount'])):
            if integer_at(int(self.header['tagsAddress']) + 4 * bucket, 4):
                entry = self.slots[bucket]['value']
                yield 'key %d' % bucket, entry['key']
                if not self.is_set:
                    yield 'value %d' % bucket, entry['value']

    def display_hint(self):
        return 'array' if self.is_set else 'map'

class ExistentialPrinter:
    def __init__(self, value):
        self.value = value

    def to_string(self):
        metadata = int(self.value['_type'])
        if integer_at(metadata + ${MetadataLayout.Kind}, 1) > ${TypeKind.Class}:
            return '<a tuple, function or type>'
        descriptor = integer_at(metadata + ${MetadataLayout.Detail}, 8)
        start = integer_at(descriptor, 8) + integer_at(descriptor + 8, 4)
        name = gdb.Value(start).cast(gdb.lookup_type('char').pointer()).string('utf-8')
        described = type_named(name)
        if described is None:
            return '<%s>' % name.split('<')[0]
        if integer_at(metadata + ${MetadataLayout.Kind}, 1) == ${TypeKind.Class}:
            described = described.pointer()
        address = int(self.value.address)
        if not integer_at(metadata + ${MetadataLayout.IsInline}, 1):
            address = integer_at(address, 8) + ${ObjectLayout.HeaderSize}
        return '(%s) %s' % (name, gdb.Value(address).cast(described.pointer()).dereference())

def printer_for(value):
    name = value.type.name or ''
    if value.type.code != gdb.TYPE_CODE_STRUCT:
        return None
    if name in ('String', 'Character'):
        return StringPrinter(value)
    if name.endswith('?') or name.startswith('Optional<'):
        return OptionalPrinter(value)
    fields = [field.name for field in value.type.fields()]
    if name.startswith('[') and fields[-1:] == ['_elements'] and '_storage' in fields:
        return ArrayPrinter(value)
    if fields == ['_table', '_elements']:
        return TablePrinter(value)
    if fields == ['_type'] and value.type.sizeof == ${ExistentialLayout.Size} and value.address:
        return ExistentialPrinter(value)
    return None

gdb.current_objfile().pretty_printers.append(printer_for)
`;
