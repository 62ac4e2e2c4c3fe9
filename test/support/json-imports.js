// A hook for Node's module loader that lets a package import JSON without saying so, as bundlers do.
export async function resolve(specifier, context, nextResolve) {
  const found = await nextResolve(specifier, context);
  return found.url.endsWith('.json') ? { ...found, importAttributes: { type: 'json' } } : found;
}
