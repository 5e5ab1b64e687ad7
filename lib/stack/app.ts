import { App, type AppProps, Validations } from 'aws-cdk-lib';
import featureFlags from 'aws-cdk-lib/recommended-feature-flags.json' with { type: 'json' };
import { AwsSolutionsChecks } from 'cdk-nag';
import { readOptions, STACK_NAME } from './options.ts';
import { RfExposureStack } from './rf-exposure-stack.ts';

/** The app that is deployed and the app that is tested. A finding of cdk-nag or the validator fails its synthesis. */
export function createApp(props: AppProps): App {
  // Set here because tests do not read cdk.json.
  const app = new App({ ...props, context: { ...featureFlags, ...props.context } });
  new RfExposureStack(
    app,
    STACK_NAME,
    readOptions((name) => app.node.tryGetContext(name)),
  );
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return app;
}
