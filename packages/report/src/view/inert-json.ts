/** JSON with no "<", so that nothing in it can end a script element or open a comment there. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
