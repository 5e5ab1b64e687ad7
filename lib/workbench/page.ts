/** The workbench's one file, under a policy that lets nothing in or out. */
import { createHash } from 'node:crypto';

export interface PageParts {
  readonly style: string;
  readonly script: string;
  readonly worker: string;
  readonly licences: string;
  /** The portal serves it. Only then may it make a request, and only to the portal. */
  readonly isHosted: boolean;
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** A worker that is started from a Blob is held to this too. */
const policyFor = (script: string, style: string, isHosted: boolean): string =>
  [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    ...(isHosted ? ["connect-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** esbuild escapes a script's closing tag, but not the start of a comment, which can hide the real closing tag. */
const inlineScript = (code: string): string => code.replaceAll('<!--', '\\x3C!--');

/** With no `<` in it, nothing can end the element early. */
const inlineJson = (text: string): string => JSON.stringify(text).replaceAll('<', '\\u003c');

const inlineText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function pageOf({ style, worker, licences, isHosted, ...parts }: PageParts): string {
  const script = inlineScript(parts.script);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style, isHosted)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>RF exposure workbench</title>
<style>${style}</style>
</head>
<body>
<noscript>The workbench needs JavaScript. Turn it on for this file, and open the file again.</noscript>
<div id="app"${isHosted ? ' data-hosted' : ''}></div>
<template id="licences">${inlineText(licences)}</template>
<script type="application/json" id="worker-source">${inlineJson(worker)}</script>
<script>${script}</script>
</body>
</html>
`;
}
