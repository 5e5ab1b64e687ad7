/** The authorization code flow with PKCE. The ID token is the session, so there is no secret and no store. */
import { createHash, randomBytes } from 'node:crypto';
import { JwtVerifier } from 'aws-jwt-verify';
import { SimpleJwksCache } from 'aws-jwt-verify/jwk';
import type { MiddlewareHandler } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import * as z from 'zod';
import { memoised } from '../memo.ts';
import { SIGNED_IN_PATH, SIGNED_OUT_PATH } from '../names.ts';
import { type Member, memberOf } from './access.ts';
import { PATHS } from './paths.ts';
import type { Env, Identity, Portal, Visit } from './portal.ts';

/** Lax, since a link in a mail or in a sandboxed report must carry them. */
const COOKIE = { prefix: 'host', httpOnly: true, secure: true, sameSite: 'Lax', path: '/' } as const;
const TOKEN_COOKIE = 'id';
/** Named after its state, so that two tabs can sign in at once. */
const attemptCookie = (state: string): string => `sign-in-${state}`;
const ATTEMPT_SECONDS = 600;
/** A browser drops a cookie of over 4,096 bytes. */
const LONGEST_RETURN_PATH = 2000;
const PROVIDER_TIMEOUT_MS = 10_000;

const ClaimsSchema = z.object({
  token_use: z.literal('id'),
  sub: z.string(),
  exp: z.number(),
  email: z.string().optional(),
  'cognito:groups': z.array(z.string()).default([]),
});

const ask = (url: string, request?: RequestInit): Promise<Response> =>
  fetch(url, { ...request, signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS) });

const verifierOf = memoised(({ issuer, clientId }: Identity) =>
  JwtVerifier.create(
    { issuer, audience: clientId, jwksUri: `${issuer}/.well-known/jwks.json` },
    { jwksCache: new SimpleJwksCache({ fetcher: { fetch: async (uri) => (await ask(uri)).arrayBuffer() } }) },
  ),
);

/** Undefined for a token that has expired, is not signed by our issuer, or is meant for another client or use. */
async function holderOf(token: string, { identity, pipeline }: Portal): Promise<Member | undefined> {
  const payload = await verifierOf(identity)
    .verify(token)
    .catch(() => undefined);
  const claims = ClaimsSchema.safeParse(payload).data;
  return claims && memberOf(claims.email ?? claims.sub, claims['cognito:groups'], pipeline.teams ?? []);
}

const withQuery = (url: string, query: Record<string, string>): string =>
  `${url}?${new URLSearchParams(query).toString()}`;

function startSignIn(visit: Visit): Response {
  const { url, identity } = visit.var.portal;
  const [state, verifier] = [randomBytes(16).toString('hex'), randomBytes(32).toString('base64url')];
  const { pathname, search } = new URL(visit.req.url);
  const path = pathname + search;
  const attempt = `${verifier} ${path.length > LONGEST_RETURN_PATH ? PATHS.sheets : path}`;
  setCookie(visit, attemptCookie(state), attempt, { ...COOKIE, maxAge: ATTEMPT_SECONDS });
  return visit.redirect(
    withQuery(`${identity.signInUrl}/oauth2/authorize`, {
      response_type: 'code',
      client_id: identity.clientId,
      redirect_uri: url + SIGNED_IN_PATH,
      scope: 'openid email',
      state,
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      code_challenge_method: 'S256',
    }),
  );
}

async function tokenFor(code: string, verifier: string, { url, identity }: Portal): Promise<string | undefined> {
  const response = await ask(`${identity.signInUrl}/oauth2/token`, {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: 'authorization_code',
      client_id: identity.clientId,
      redirect_uri: url + SIGNED_IN_PATH,
      code,
      code_verifier: verifier,
    }),
  });
  return response.ok ? z.object({ id_token: z.string() }).parse(await response.json()).id_token : undefined;
}

export async function finishSignIn(visit: Visit): Promise<Response> {
  const { portal } = visit.var;
  const { code = '', state = '' } = visit.req.query();
  const attempt = /^[\da-f]+$/.test(state) ? getCookie(visit, attemptCookie(state), 'host') : undefined;
  const [verifier, path = ''] = attempt?.split(' ') ?? [];
  const token = verifier && (await tokenFor(code, verifier, portal));
  // Not sent round again, since a provider that keeps giving a bad token would make that endless.
  if (!token || !(await holderOf(token, portal))) {
    throw new HTTPException(401, { message: 'The sign-in did not finish. Open the portal again.' });
  }
  deleteCookie(visit, attemptCookie(state), COOKIE);
  setCookie(visit, TOKEN_COOKIE, token, COOKIE);
  // After our own origin and a slash, no path can lead to another site.
  return visit.redirect(`${portal.url}/${path.slice(1)}`);
}

export function signOut(visit: Visit): Response {
  const { url, identity } = visit.var.portal;
  deleteCookie(visit, TOKEN_COOKIE, COOKIE);
  const query = { client_id: identity.clientId, logout_uri: url + SIGNED_OUT_PATH };
  return visit.redirect(withQuery(`${identity.signInUrl}/logout`, query), 303);
}

export const requireMember: MiddlewareHandler<Env> = async (visit, next) => {
  const token = getCookie(visit, TOKEN_COOKIE, 'host');
  const member = token && (await holderOf(token, visit.var.portal));
  if (member) {
    visit.set('member', member);
    await next();
    return undefined;
  }
  if (visit.req.method === 'GET' && visit.req.path !== PATHS.work) return startSignIn(visit);
  throw new HTTPException(401, {
    message: 'You have been signed out, and nothing was changed. Open the portal in another tab, then try again here.',
  });
};
