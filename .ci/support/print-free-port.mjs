import { createServer } from 'node:net';

const probe = createServer().listen(0, '127.0.0.1', () => {
  process.stdout.write(String(probe.address().port));
  probe.close();
});
