/** The first chunks of a stream, and the whole stream with them put back. */
export async function peek<Chunk>(
  chunks: AsyncIterator<Chunk>,
  enough: (latest: Chunk) => boolean,
): Promise<{ head: Chunk[]; all: AsyncGenerator<Chunk> }> {
  const head: Chunk[] = [];
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    head.push(next.value);
    if (enough(next.value)) break;
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* head;
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) yield next.value;
  }
  return { head, all: all() };
}

/** A test for `peek` that passes once the chunks add up to this length. */
export function atLeast(length: number): (latest: { readonly length: number }) => boolean {
  let seen = 0;
  return (latest) => {
    seen += latest.length;
    return seen >= length;
  };
}
