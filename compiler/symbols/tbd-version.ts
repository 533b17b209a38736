/** `text` in its shortest form, if it is a version that a TBD file can hold: up to 65535.255.255. */
export function parseVersion(text: string): string | undefined {
  if (!/^\d+(\.\d+){0,2}$/.test(text)) return undefined;
  const parts = text.split('.').map(Number);
  if (parts.some((part, position) => part > (position === 0 ? 0xffff : 0xff))) return undefined;
  return parts.join('.').replace(/(\.0)+$/, '');
}
