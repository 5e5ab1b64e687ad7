/** The view's end of the worker. */
import type { Reply, Request, Tasks } from '../protocol.ts';
import { startWorker } from './start-worker.ts';

export class Cancelled extends Error {}

interface Waiting {
  readonly resolve: (output: never) => void;
  readonly reject: (error: Error) => void;
  readonly onProgress: ((rowsDone: number) => void) | undefined;
}

export class Engine {
  #worker = this.#started();
  readonly #waiting = new Map<number, Waiting>();
  #lastId = 0;

  run<Name extends keyof Tasks>(
    task: Name,
    input: Request<Name>['input'],
    onProgress?: Waiting['onProgress'],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject, onProgress });
      this.#worker.postMessage({ id, task, input } satisfies Request<Name>);
    });
  }

  /** A task cannot be interrupted, so its worker is replaced. */
  cancel(): void {
    this.#worker.terminate();
    this.#worker = this.#started();
    this.#failAll(new Cancelled());
  }

  #failAll(error: Error): void {
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }

  #started(): Worker {
    const worker = startWorker();
    worker.onerror = ({ message }) => {
      this.#failAll(new Error(message || 'The calculation stopped. The sheet may be too large for this browser.'));
    };
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      const waiting = this.#waiting.get(reply.id);
      if ('rowsDone' in reply) {
        waiting?.onProgress?.(reply.rowsDone);
        return;
      }
      this.#waiting.delete(reply.id);
      if ('fault' in reply) waiting?.reject(new Error(reply.fault));
      else waiting?.resolve(reply.output as never);
    };
    return worker;
  }
}

export const messageOf = (error: unknown): string => {
  if (error instanceof Cancelled) return 'Stopped.';
  return error instanceof Error ? error.message : String(error);
};
