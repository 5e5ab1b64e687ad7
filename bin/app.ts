import cdkJson from '../cdk.json' with { type: 'json' };
import { createApp } from '../lib/stack/app.ts';

// The CDK's command line sets the folder and overrides this context. Run alone, the app needs no credentials.
createApp({ outdir: process.env.CDK_OUTDIR ?? 'cdk.out', context: cdkJson.context }).synth();
