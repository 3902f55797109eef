// The process of one side. Any error ends it, and with it the run.
import { backlog, latency, live } from './scenes.mjs';

const scenes = { live, backlog, latency };
const side = import(`./sides/${process.argv[2]}.mjs`);

process.on('message', async ({ scene, sizes }) => {
  const { open } = await side;
  process.send(await scenes[scene](open, sizes));
});
process.on('disconnect', () => process.exit());
