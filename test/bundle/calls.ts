/** What the functions ask of the local AWS, as IAM would see it, and whether their roles allow it. */
import { runSimulation } from '../runtime/packages.ts';

const ACCOUNT = '000000000000';

const formField = (body, name) => new RegExp(`name="${name}"\\r\\n\\r\\n(.*)\\r\\n`).exec(body)?.[1];

function s3Action(method, query, key) {
  if (!key) return 's3:ListBucket';
  if (method === 'DELETE') return query.has('uploadId') ? 's3:AbortMultipartUpload' : 's3:DeleteObject';
  if (method === 'PUT' || method === 'POST') return 's3:PutObject';
  return query.has('versionId') ? 's3:GetObjectVersion' : 's3:GetObject';
}

/** A presigned request has its signer's name in its query or its form. */
function callOf({ method, url, headers, body }) {
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  const form = headers['content-type']?.startsWith('multipart/form-data') ? body.toString() : '';
  const credential =
    /Credential=(.*)/.exec(headers.authorization ?? '')?.[1] ??
    searchParams.get('X-Amz-Credential') ??
    formField(form, 'X-Amz-Credential');
  const caller = credential?.split('/')[0];
  if (body?.Action) return { caller, action: `sns:${body.Action}`, resource: body.TopicArn };

  const [, bucket, ...path] = pathname.split('/');
  const key = formField(form, 'key')?.replace('${filename}', 'any.csv') ?? decodeURIComponent(path.join('/'));
  return { caller, action: s3Action(method, searchParams, key), resource: `arn:aws:s3:::${bucket}${key && `/${key}`}` };
}

/** The tests' own calls are left out, and those of an instance that was given a bucket which is not there. */
export function recordCalls(server) {
  const calls = [];
  server.addHook('preHandler', (request, _, done) => {
    const call = callOf(request);
    if (call.caller && call.caller !== 'test' && !call.resource.startsWith('arn:aws:s3:::missing')) calls.push(call);
    done();
  });
  return calls;
}

async function isAllowed({ caller, action, resource }, policies) {
  const response = await runSimulation(
    {
      request: {
        principal: `arn:aws:iam::${ACCOUNT}:role/${caller}`,
        action,
        // The simulator takes these for wildcards.
        resource: { resource: resource.replace(/[?*]/g, '_'), accountId: ACCOUNT },
        contextVariables: {},
      },
      identityPolicies: policies.map((policy, at) => ({ name: `policy-${at}`, policy })),
      serviceControlPolicies: [],
      resourceControlPolicies: [],
    },
    {},
  );
  if (response.resultType === 'error') throw new Error(JSON.stringify(response.errors));
  return response.overallResult === 'Allowed';
}

export async function deniedAmong(calls, policiesOf) {
  const denied = [];
  for (const call of new Map(calls.map((one) => [JSON.stringify(one), one])).values()) {
    if (!(await isAllowed(call, policiesOf(call.caller)))) denied.push(call);
  }
  return denied;
}
