import { type DestinationStream, type Logger, pino } from 'pino';
import { calls } from './call.ts';

const secretNames = [
  'password',
  'currentPassword',
  'secret',
  'token',
  'key',
  'adminKey',
  'authToken',
  'authorization',
  'cookie',
];

let standardError: DestinationStream | undefined;

/** One write for all the lines of a turn of the event loop, which under load are those of many requests. */
function inBatches(stream: DestinationStream): DestinationStream {
  let waiting = '';
  function flush(): void {
    const lines = waiting;
    waiting = '';
    if (lines) stream.write(lines);
  }
  process.on('exit', flush);
  return {
    write(line) {
      if (!waiting) setImmediate(flush);
      waiting += line;
    },
  };
}

/** JSON lines on standard error. A line written during a call carries that call's request id. */
export function createLogger(level: string, destination?: DestinationStream): Logger {
  if (!destination) standardError ??= inBatches(pino.destination({ fd: 2, sync: true }));
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ requestId: calls.getStore()?.requestId }),
      redact: secretNames.flatMap((name) => [name, `*.${name}`, `*.*.${name}`]),
    },
    destination ?? standardError,
  );
}
