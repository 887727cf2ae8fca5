import { ByteCollector } from "@turnout/core/integration";
import fc from "fast-check";
import { expect, test } from "vitest";

test("keeps every chunk that fits, in no more memory than the limit", () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 12 }), { maxLength: 30 });
  const property = fc.property(chunks, fc.integer({ min: 1, max: 80 }), (chunks, limit) => {
    const collector = new ByteCollector(limit);
    const expected = [];
    for (const chunk of chunks) {
      const fits = expected.length + chunk.length <= limit;
      expect(collector.add(chunk)).toBe(fits);
      if (fits) expected.push(...chunk);
    }
    expect([...collector.bytes]).toEqual(expected);
    expect(collector.bytes.buffer.byteLength).toBeLessThanOrEqual(limit);
  });
  fc.assert(property, { seed: 1 });
});

test("copies a body of tiny chunks only a few times, and one of a single chunk never", () => {
  const collector = new ByteCollector(1000);
  const first = Uint8Array.of(1);
  collector.add(first);
  expect(collector.bytes.buffer).toBe(first.buffer);

  const buffers = new Set();
  while (collector.add(first)) buffers.add(collector.bytes.buffer);
  expect(buffers.size).toBeLessThan(10);
});
