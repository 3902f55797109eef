import { createHash } from 'node:crypto';
import { checkOptions, type Dispatcher, type OptionRule } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import { CHECK_RULES, type CheckOptions } from '../flow/check-wiring.js';
import { recordingOf, type Trace } from '../trace/trace-events.js';
import { describeSystem } from './describe-system.js';
import { pageAssets } from './page-assets.js';

/** The options of `htmlReport`. */
export interface ReportOptions extends CheckOptions {
  /** Gives the timeline, and who dispatches what. The page shows payloads only if this trace has `payloads`. */
  readonly trace?: Trace | undefined;
}

const aTrace: OptionRule = ['what traceEvents returns', (value) => recordingOf(value) !== undefined];

/**
 * One self-contained page with the events, their listeners and flow, a trace's timeline, and what `checkWiring` finds.
 * It runs and builds no listener, and the page makes no request.
 *
 * It shows names, file paths and the messages of errors. Serve it only in development, or behind your own login.
 *
 * @example
 * const trace = traceEvents(events);
 * app.get('/dev/events', (_request, response) => response.send(htmlReport(events, { trace })));
 */
export function htmlReport(events: Dispatcher, options: ReportOptions = {}): string {
  checkDispatcher('htmlReport', events);
  if (recordingOf(options)) throw new TypeError('Give the trace as an option: htmlReport(events, { trace }).');
  checkOptions('htmlReport', options, { trace: aTrace, ...CHECK_RULES });
  const model = describeSystem(events, recordingOf(options.trace), options);
  const { script, style } = pageAssets();
  const policy = [
    "default-src 'none'",
    `script-src '${hashOf(script)}'`,
    `style-src '${hashOf(style)}'`,
    // For the empty icon, without which a browser would ask the server for one.
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Tidings</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<p>This page needs its script. If your server sends a Content-Security-Policy, leave it off this route: the page has a strict one of its own.</p>
<script type="application/json" id="model">${JSON.stringify(model).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`;
}
