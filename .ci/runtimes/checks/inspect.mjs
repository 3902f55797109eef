import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { captureLocations, listFlow, logEvents, traceEvents } from 'tidings/inspect';
import { traceSpans } from 'tidings/inspect/opentelemetry';
import { nextTurn, row, same } from './harness.mjs';
import { scene } from './scene.mjs';

function relay() {
  const stage = scene();
  stage.events.on('a', () => nextTurn().then(() => stage.events.dispatch('b')), { name: 'relay' });
  return stage;
}

row('`tidings/inspect`', {
  async 'traces and logs across await'() {
    const { events, log } = relay();
    using trace = traceEvents(events);
    logEvents(events, { info: (fields) => log.push(fields), error() {} });
    await events.dispatch('a');
    same([trace.causes(), log.length], [[{ event: 'a', listener: 'relay', dispatched: 'b' }], 3]);
  },
  'lists listeners, with where they were subscribed'() {
    using _locations = captureLocations();
    const [{ name, location }] = listFlow(relay().events).events[0].listeners;
    same([name, location?.file.split('/').at(-1)], ['relay', 'on-server.mjs']);
  },
});

row('`tidings/inspect/opentelemetry`', {
  async 'nests spans across await'() {
    const { events } = relay();
    const exporter = new InMemorySpanExporter();
    const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    provider.register();
    traceSpans(events, { tracer: provider.getTracer('check') });
    await events.dispatch('a');
    await provider.forceFlush();
    const spans = exporter.getFinishedSpans();
    const [, delivery, dispatch] = spans.map((span) => span.spanContext().spanId);
    same(
      spans.map((span) => span.parentSpanContext?.spanId),
      [delivery, dispatch, undefined],
    );
  },
});

row('The `tidings` command, on JavaScript', {
  'lists the listeners of a module'() {
    const source = "import { Dispatcher } from 'tidings'; export const events = new Dispatcher();";
    writeFileSync('bootstrap.mjs', `${source} events.on('a', function hear() {});`);
    const runtimeFlags = process.argv.slice(2);
    const command = [...runtimeFlags, 'node_modules/tidings/dist/cli.js', 'list', 'bootstrap.mjs', '--json'];
    const { events } = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
    same([events[0].name, events[0].listeners[0].name], ['a', 'hear']);
  },
});
