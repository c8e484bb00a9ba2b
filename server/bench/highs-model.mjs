import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import loadHighs from 'highs';

/** An .lp or .mps file as HiGHS reads it, without its integrality. */
export async function loadModel(file) {
  const bytes = readFileSync(file);
  const highs = await loadHighs();
  const model = highs.createModel({
    format: /\.mps(\.gz)?$/i.test(file) ? 'mps' : 'lp',
    data: (/\.gz$/i.test(file) ? gunzipSync(bytes) : bytes).toString(),
  });
  model.clearIntegrality();
  model.options.set({ output_flag: false });
  return { highs, model };
}
