/** Builds the translator's page into dist, and returns esbuild's metafiles. Not built yet. */
export async function buildPage() {
  return [];
}
