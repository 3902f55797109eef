import { bundle } from '../../tsup.base.js';

export default bundle({ index: 'src/index.ts', opentelemetry: 'src/opentelemetry.ts', cli: 'src/cli.ts' });
