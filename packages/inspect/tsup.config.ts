import type { Options } from 'tsup';
import { bundle } from '../../tsup.base.js';
import { pageAssets } from './src/report/page-assets.js';

/** Builds the report's compiled script and style in, as text. */
export const compiledPage: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'compiled-page',
  setup(build) {
    build.onLoad({ filter: /page-assets\.ts$/ }, () => ({
      contents: `export function pageAssets() { return ${JSON.stringify(pageAssets())}; }`,
    }));
  },
};

export default {
  ...bundle({ index: 'src/index.ts', opentelemetry: 'src/opentelemetry.ts', cli: 'src/cli.ts' }),
  esbuildPlugins: [compiledPage],
};
