import { bundle } from '../../tsup.base.js';

export default bundle({ index: 'src/index.ts', nest: 'src/nest/index.ts', 'nest/outbox': 'src/nest/outbox-module.ts' });
