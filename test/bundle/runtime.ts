/** Stands in for Lambda's runtime: a plain Node.js process, so that vitest's loader cannot help the bundle. */
import { pathToFileURL } from 'node:url';

const [file = '', name = ''] = process.argv.slice(2);

process.on('message', (event) => {
  void import(pathToFileURL(file).href)
    .then((module) => module[name](event))
    .then(
      (result) => ({ result }),
      (error: unknown) => ({ error: error instanceof Error ? error.stack : String(error) }),
    )
    // Through the same pipe as the log, so that the log is whole when the reply arrives.
    .then((reply) => process.stdout.write(`${JSON.stringify({ reply })}\n`));
});
