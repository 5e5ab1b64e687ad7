/** The synthesized portal on loopback, behind a stand-in for the HTTP API, with a local identity provider and S3. */
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { s3Store } from '../../lib/storage/s3.ts';
import { deploy } from '../bundle/deployment.ts';
import { s3Record } from '../bundle/events.ts';
import { startLocalAws, UPLOADS } from '../bundle/local-aws.ts';
import { OAuth2Server } from '../runtime/packages.ts';

export const CLIENT_ID = 'portal-client';
const LAMBDA_REPLY_BYTES = 6 * 1024 * 1024;

export async function startProvider() {
  const endpoints = { authorize: '/oauth2/authorize', token: '/oauth2/token', jwks: '/.well-known/jwks.json' };
  const provider = new OAuth2Server(undefined, undefined, { endpoints });
  await provider.issuer.keys.generate('RS256', { kid: 'key' });
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  return provider;
}

/** Version 2.0 of the payload, from API Gateway's documentation. */
async function eventOf(request) {
  const [path, rawQueryString = ''] = request.url.split('?');
  const { cookie, ...headers } = request.headers;
  return {
    version: '2.0',
    routeKey: '$default',
    rawPath: path,
    rawQueryString,
    cookies: cookie?.split('; '),
    headers,
    requestContext: { domainName: headers.host, http: { method: request.method, path } },
    body: (await buffer(request)).toString('base64'),
    isBase64Encoded: true,
  };
}

/** An instance takes one event at a time. */
function oneAtATime(invoke) {
  let last = Promise.resolve();
  return (event) => (last = last.then(() => invoke(event)));
}

export async function startSite(options) {
  const [aws, provider] = [await startLocalAws(), await startProvider()];
  const deployment = deploy(aws, { portal: { domainPrefix: 'example' }, ...options });
  const faults = [];
  const server = createServer(async (request, response) => {
    const { result, error, log } = await portal(await eventOf(request));
    faults.push(...log, ...(error ? [error] : []));
    if (!result || JSON.stringify(result).length > LAMBDA_REPLY_BYTES) return response.writeHead(502).end();
    response.writeHead(result.statusCode, { ...result.headers, 'set-cookie': result.cookies ?? [] });
    response.end(Buffer.from(result.body, result.isBase64Encoded ? 'base64' : 'utf8'));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}`;
  const addresses = { PORTAL_URL: url, SIGN_IN_URL: provider.issuer.url, TOKEN_ISSUER: provider.issuer.url, CLIENT_ID };
  const portal = oneAtATime(deployment.start('portal', addresses));
  const evaluate = deployment.start('evaluate-upload', addresses);

  let signingIn = {};
  provider.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, signingIn));
  const claimsOf = (groups) => ({
    token_use: 'id',
    aud: CLIENT_ID,
    sub: 'member',
    email: 'member@example.com',
    'cognito:groups': groups,
  });
  const uploads = s3Store(UPLOADS, '', aws.storage);
  let known = new Map();

  return {
    url,
    aws,
    provider,
    deployment,
    addresses,
    /** What the function has logged or thrown. */
    faults,
    uploads,
    /** The groups of whoever signs in next. */
    admit(groups) {
      signingIn = claimsOf(groups);
    },
    tokenFor: (groups, changes = {}, from = provider) =>
      from.issuer.buildToken({
        scopesOrTransform: (_, payload) =>
          Object.assign(payload, claimsOf(groups), { iss: provider.issuer.url }, changes),
      }),
    /** Does what S3 would: sends the upload function an event for each object that has changed or gone. */
    async deliverEvents() {
      const now = new Map();
      for await (const { key, etag } of uploads.list('')) now.set(key, etag);
      const Records = [...new Set([...known.keys(), ...now.keys()])]
        .filter((key) => known.get(key) !== now.get(key))
        .map((key) =>
          s3Record(encodeURIComponent(key), now.get(key) ?? '', 0, now.has(key) ? undefined : 'ObjectRemoved:Delete'),
        );
      known = now;
      const { error } = await evaluate({ Records });
      if (error) throw new Error(error);
    },
    async stop() {
      server.closeAllConnections();
      server.close();
      deployment.destroy();
      await Promise.all([aws.close(), provider.stop()]);
    },
  };
}
