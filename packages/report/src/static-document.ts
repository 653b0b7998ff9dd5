/** A document for Plot to draw in where there is none: in Node, or in a worker. */
export async function createStaticDocument(): Promise<Document> {
  // Unlike the main entry, this one never looks for the native canvas package, which trips bundlers.
  const { parseHTML } = await import('linkedom/worker');
  return parseHTML('<!doctype html><html><body></body></html>').document;
}
