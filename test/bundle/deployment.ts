/** The synthesized stack's functions, each with the code, handler and variables that the template gives it. */
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import * as z from 'zod';
import { createApp } from '../../lib/stack/app.ts';
import { STACK_NAME } from '../../lib/stack/options.ts';
import type { HandlerName } from '../../lib/stack/handler-code.ts';
import type { LocalAws } from './local-aws.ts';

const FunctionSchema = z.object({
  Properties: z.object({
    Handler: z.string(),
    Code: z.object({ S3Key: z.string() }),
    Environment: z.object({ Variables: z.record(z.string(), z.union([z.string(), z.object({ Ref: z.string() })])) }),
  }),
});

export interface Invocation {
  readonly result: unknown;
  /** The stack of what the handler threw. */
  readonly error: string | undefined;
  /** Log entries and metrics. */
  readonly log: Record<string, unknown>[];
}

export type Invoke = (event: object) => Promise<Invocation>;

/** Packages above the bundle would hide whatever is missing from it. */
function isolatedFolder(): string {
  const root = realpathSync(tmpdir());
  for (let folder = root, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) {
    if (existsSync(join(folder, 'node_modules'))) throw new Error(`Set TMPDIR to a folder outside ${folder}.`);
  }
  return mkdtempSync(join(root, 'rf-bundle-'));
}

function invoker(child: ChildProcess): Invoke {
  if (!child.stdout) throw new Error('The function has no output.');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let stderr = '';
  child.stderr?.on('data', (chunk) => (stderr += chunk));
  return async (event) => {
    child.send(event);
    const log: Invocation['log'] = [];
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const entry = JSON.parse(line.value);
      if (entry.reply) return { result: entry.reply.result, error: entry.reply.error, log };
      log.push(entry);
    }
    throw new Error(`The function exited without a reply.\n${stderr}`);
  };
}

export function deploy(aws: LocalAws, options: Record<string, unknown> = {}) {
  const outdir = isolatedFolder();
  const app = createApp({ outdir, context: { emails: ['rf@example.com'], ...options } });
  const functions = Object.values(app.synth().getStackByName(STACK_NAME).template.Resources).flatMap(
    (resource) => FunctionSchema.safeParse(resource).data?.Properties ?? [],
  );
  const children: ChildProcess[] = [];

  return {
    /** A cold instance, which takes one event at a time. */
    start(name: HandlerName, overrides: Record<string, string> = {}): Invoke {
      const properties = functions.find(({ Handler }) => Handler.startsWith(`${name}.`));
      if (!properties) throw new Error(`The template has no function for ${name}.`);
      const cwd = join(outdir, `asset.${basename(properties.Code.S3Key, '.zip')}`);
      const variables = Object.entries(properties.Environment.Variables).map(([variable, value]) => [
        variable,
        typeof value === 'string' ? value : aws.resolve(value.Ref),
      ]);
      const args = [join(cwd, `${name}.mjs`), properties.Handler.slice(name.length + 1)];
      const child = fork(join(import.meta.dirname, 'runtime.ts'), args, {
        cwd,
        // Nothing is inherited, NODE_PATH least of all.
        env: { HOME: outdir, ...aws.environment, ...Object.fromEntries(variables), ...overrides },
        execArgv: [],
        stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      });
      children.push(child);
      return invoker(child);
    },
    destroy(): void {
      for (const child of children) child.kill();
      rmSync(outdir, { recursive: true });
    },
  };
}
