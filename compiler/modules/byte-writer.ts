/** A buffer that grows as it is appended to. Numbers are little-endian. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.alloc(1 << 16);

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  /** A number below 2^31, seven bits a byte, low bits first. */
  natural(value: number): void {
    for (; value >= 0x80; value >>>= 7) this.byte(value | 0x80);
    this.byte(value);
  }

  word(value: number): void {
    this.reserve(4);
    this.length = this.buffer.writeUInt32LE(value, this.length);
  }

  float(value: number): void {
    this.reserve(8);
    this.length = this.buffer.writeDoubleLE(value, this.length);
  }

  text(value: string): void {
    this.reserve(3 * value.length);
    this.length += this.buffer.write(value, this.length);
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.alloc(2 * (this.length + count));
    this.buffer.copy(larger);
    this.buffer = larger;
  }
}
