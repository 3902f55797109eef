import { bundle } from '../../tsup.base.js';
import { bundledDependencies } from '../outbox/tsup.config.js';

export default { ...bundle({ index: 'src/index.ts', vitest: 'src/vitest.ts' }), ...bundledDependencies };
