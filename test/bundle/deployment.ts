/** The synthesized stack's functions, each with the code, handler and variables that the template gives it. */
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { createApp } from '../../lib/stack/app.ts';
import { STACK_NAME } from '../../lib/stack/options.ts';
import type { HandlerName } from '../../lib/stack/handler-code.ts';
import { deniedAmong } from './calls.ts';
import type { LocalAws } from './local-aws.ts';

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

/** A part of the template, with each reference replaced by its stand-in, or by its logical id where it has none. */
function resolved(part, references) {
  const resolve = (value) => resolved(value, references);
  const standIn = (id) => Object.entries(references).find(([prefix]) => id.startsWith(prefix))?.[1] ?? id;
  if (Array.isArray(part)) return part.map(resolve);
  if (typeof part !== 'object' || part === null) return part;
  if (part.Ref) return standIn(part.Ref);
  if (part['Fn::Join']) return resolve(part['Fn::Join'][1]).join(part['Fn::Join'][0]);
  if (part['Fn::GetAtt']) {
    const [id] = part['Fn::GetAtt'];
    return id.startsWith('Storage') ? `arn:aws:s3:::${standIn(id)}` : `arn:aws:other:::${id}`;
  }
  return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, resolve(value)]));
}

export function deploy(aws: LocalAws, options: Record<string, unknown> = {}) {
  const outdir = isolatedFolder();
  const app = createApp({ outdir, context: { emails: ['rf@example.com'], ...options } });
  const { Resources } = app.synth().getStackByName(STACK_NAME).template;
  const all = Object.entries(resolved(Resources, aws.references));
  const propertiesOf = (type) => all.filter(([, { Type }]) => Type === `AWS::${type}`).map(([, one]) => one.Properties);
  const functionOf = (name) => propertiesOf('Lambda::Function').find(({ Handler }) => Handler.startsWith(`${name}.`));
  const children: ChildProcess[] = [];

  function policiesOf(name) {
    const role = functionOf(name).Role.split(':').at(-1);
    return propertiesOf('IAM::Policy')
      .filter(({ Roles }) => Roles.includes(role))
      .map(({ PolicyDocument }) => PolicyDocument);
  }

  return {
    propertiesOf,
    /** Of the calls that the functions have made, or of those given: the ones that their roles do not allow. */
    deniedCalls: (calls = aws.calls) => deniedAmong(calls, policiesOf),

    /** A cold instance, which takes one event at a time. Its calls are signed with its name. */
    start(name: HandlerName, overrides: Record<string, string> = {}): Invoke {
      const properties = functionOf(name);
      const cwd = join(outdir, `asset.${basename(properties.Code.S3Key, '.zip')}`);
      const variables = { ...properties.Environment.Variables, AWS_ACCESS_KEY_ID: name };
      const args = [join(cwd, `${name}.mjs`), properties.Handler.slice(name.length + 1)];
      const child = fork(join(import.meta.dirname, 'runtime.ts'), args, {
        cwd,
        // Nothing is inherited, NODE_PATH least of all.
        env: { HOME: outdir, ...aws.environment, ...variables, ...overrides },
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
