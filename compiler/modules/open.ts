/** The entry points for importing a module, in either of its forms. */
import type { ModuleDecl } from '../ast/module';
import { errors, refuse } from './diagnostics';
import { formatVersion, type Header, magic, prologueLength, type ReadOptions } from './format';
import { openInterface } from './interface/load';
import { readRecords } from './read';

export { UnusableModuleError } from './diagnostics';
export { explainLostDeclarations } from './lost-declarations';
export { openInterface };

/** The module in a `.swiftmodule` file, with its SIL. Throws an `UnusableModuleError`. */
export function openModule(bytes: Buffer, options: ReadOptions): ModuleDecl {
  const header = readHeader(bytes, options);
  const payload = bytes.subarray(bytes.length - header.payloadLength);
  return header.payload === 'interface'
    ? openInterface(payload.toString(), options)
    : readRecords(header, payload, options);
}

function readHeader(bytes: Buffer, { path, compilerVersion, triple }: ReadOptions): Header {
  if (!magic.startsWith(bytes.toString('latin1', 0, magic.length))) refuse(errors.notAModule(path));
  if (bytes.length < prologueLength) refuse(errors.truncated(path));
  if (bytes.readUInt32LE(magic.length) !== formatVersion) refuse(errors.otherVersion(path));
  const payloadStart = prologueLength + bytes.readUInt32LE(magic.length + 4);
  let header: Header;
  try {
    header = JSON.parse(bytes.toString('utf8', prologueLength, payloadStart)) as Header;
  } catch {
    refuse(errors.truncated(path));
  }
  if (header.compilerVersion !== compilerVersion) refuse(errors.otherVersion(path));
  if (header.triple !== triple) refuse(errors.otherTarget(path, header.triple, triple));
  if (payloadStart + header.payloadLength !== bytes.length) refuse(errors.truncated(path));
  return header;
}
