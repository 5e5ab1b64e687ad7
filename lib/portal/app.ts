/** The portal's routes, and what holds for all of them. */
import { Hono, type MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { SIGNED_IN_PATH, SIGNED_OUT_PATH } from '../names.ts';
import { download, remove, showResult } from './files.ts';
import { messagePage } from './pages/frame.ts';
import { showSheet } from './pages/sheet.ts';
import { showSheets } from './pages/sheets.ts';
import { showSweeps } from './pages/sweeps.ts';
import { PATHS } from './paths.ts';
import { type Env, notFound, type Portal } from './portal.ts';
import { finishSignIn, requireMember, signOut } from './sign-in.ts';
import { openWork, saveWork, showWorkbench } from './work.ts';

const HEADERS = {
  // A verdict from a cache could be stale.
  'Cache-Control': 'no-store',
  // With `no-referrer`, a browser would hide the origin of our own forms too.
  'Referrer-Policy': 'same-origin',
  'Strict-Transport-Security': 'max-age=31536000',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

const guard =
  (portal: Portal): MiddlewareHandler<Env> =>
  async (visit, next) => {
    visit.set('portal', portal);
    for (const [name, value] of Object.entries(HEADERS)) visit.header(name, value);
    const isReading = ['GET', 'HEAD'].includes(visit.req.method);
    if (!isReading && visit.req.header('Origin') !== portal.url) {
      throw new HTTPException(403, { message: 'That request came from another site, so nothing was changed.' });
    }
    await next();
  };

export function portalApp(portal: Portal): Hono<Env> {
  const app = new Hono<Env>();
  app
    .use(guard(portal))
    .get(SIGNED_IN_PATH, finishSignIn)
    .get(SIGNED_OUT_PATH, (visit) => messagePage(visit, 'You are signed out.'))
    .post(PATHS.signOut, signOut)
    .get('/favicon.ico', (visit) => visit.body(null, 204))

    .use(requireMember)
    .get(PATHS.sheets, showSheets)
    .get(PATHS.sheet, showSheet)
    .get(PATHS.download, download)
    .post(PATHS.remove, remove)
    .get(PATHS.result, showResult)
    .get(PATHS.workbench, showWorkbench)
    .get(PATHS.work, openWork)
    .post(PATHS.work, saveWork)
    .get(PATHS.sweeps, showSweeps)

    .notFound(() => {
      throw notFound();
    })
    .onError((error, visit) => {
      const isExpected = error instanceof HTTPException;
      if (!isExpected) portal.logFault(error);
      const message = isExpected ? error.message : 'The service failed. Try again, and tell whoever runs it.';
      visit.status(isExpected ? error.status : 500);
      return visit.req.path === PATHS.work ? visit.text(message) : messagePage(visit, message);
    });
  return app;
}
