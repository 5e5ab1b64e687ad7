import { evaluate } from './evaluate.ts';

const violations: string[] = [];
self.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));

self.onmessage = async ({ data }) => {
  try {
    self.postMessage({ files: await evaluate(data), violations });
  } catch (error) {
    self.postMessage({ error: error.stack });
  }
};
