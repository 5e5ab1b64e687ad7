/** The worker's entry: it takes a request, does the task, and replies. */
import type { Reply, Request } from '../protocol.ts';
import { tasks } from './tasks.ts';

interface Scope {
  onmessage: (event: { data: Request }) => void;
  postMessage(reply: Reply): void;
}

const scope = globalThis as unknown as Scope;

async function answer({ id, task, input }: Request): Promise<Reply> {
  const doing = tasks((rowsDone) => {
    scope.postMessage({ id, rowsDone });
  });
  try {
    return { id, output: await doing[task](input as never) };
  } catch (error) {
    return { id, fault: error instanceof Error ? error.message : String(error) };
  }
}

scope.onmessage = ({ data }) => {
  void answer(data).then((reply) => {
    scope.postMessage(reply);
  });
};
