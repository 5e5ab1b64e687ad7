/** A page at `file://` cannot load a worker from a file, so it carries the worker's source as text. */

/** Never revoked, so that a worker that has been terminated can be replaced at once. */
let address: string | undefined;

function addressOfSource(): string {
  const json = document.getElementById('worker-source')?.textContent;
  if (!json) throw new Error("The page lacks the worker's source.");
  return URL.createObjectURL(new Blob([JSON.parse(json) as string], { type: 'text/javascript' }));
}

export function startWorker(): Worker {
  address ??= addressOfSource();
  return new Worker(address);
}
