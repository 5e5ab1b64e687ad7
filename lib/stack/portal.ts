import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import { HttpApi, HttpRoute, HttpRouteKey, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import * as cognito from 'aws-cdk-lib/aws-cognito';
import { Construct } from 'constructs';
import { ALL_TEAMS_GROUP, ENV, SIGNED_IN_PATH, SIGNED_OUT_PATH } from '../names.ts';
import { acknowledge } from './acknowledge.ts';
import { handlerCode } from './handler-code.ts';
import { expiringLogGroup, JobFunction, type JobRuntime } from './job-function.ts';
import type { Storage } from './storage.ts';

/** Groups are fixed in the token, so somebody who is removed keeps their access for this long. */
const SESSION_HOURS = 1;
/** An HTTP API waits no longer than 30 seconds. */
const TIMEOUT_SECONDS = 29;
/** So that strangers cannot use up the functions that uploads need. */
const THROTTLE = { rateLimit: 10, burstLimit: 20 };

export interface PortalProps {
  readonly domainPrefix: string;
  readonly teams: readonly string[];
  readonly storage: Storage;
  readonly environment: JobRuntime['environment'];
}

/** A team's sheets in a browser: one function behind an HTTP API, and a Cognito group for each team. */
export class Portal extends Construct {
  readonly url: string;
  readonly userPool: cognito.UserPool;

  constructor(scope: Construct, id: string, { domainPrefix, teams, storage, environment }: PortalProps) {
    super(scope, id);
    // A function URL would make a cycle: the client needs the address, and the function needs the client.
    const api = this.httpApi();
    this.url = api.apiEndpoint;
    this.userPool = this.members(teams);
    const client = this.signInClient();
    const domain = this.userPool.addDomain('Domain', {
      cognitoDomain: { domainPrefix },
      managedLoginVersion: cognito.ManagedLoginVersion.NEWER_MANAGED_LOGIN,
    });

    const { lambda, role } = new JobFunction(this, 'Pages', {
      code: handlerCode('portal'),
      environment: {
        ...environment,
        [ENV.portalUrl]: this.url,
        [ENV.signInUrl]: domain.baseUrl(),
        [ENV.issuer]: this.userPool.userPoolProviderUrl,
        [ENV.clientId]: client.userPoolClientId,
      },
      handler: 'portal',
      memoryMb: 1024,
      timeoutSeconds: TIMEOUT_SECONDS,
    });
    storage.allowAllTeams(role);

    const route = new HttpRoute(this, 'Route', {
      httpApi: api,
      routeKey: HttpRouteKey.DEFAULT,
      integration: new HttpLambdaIntegration('Pages', lambda),
    });
    acknowledge(
      route,
      'APIG4',
      'The function checks a cookie. An authorizer needs a header, which a link cannot send.',
    );
  }

  private httpApi(): HttpApi {
    const api = new HttpApi(this, 'Api', { createDefaultStage: false });
    // Without the query, which holds the names of sheets and the code of a sign-in.
    const format = AccessLogFormat.custom(
      '$context.requestId $context.identity.sourceIp $context.requestTime $context.httpMethod $context.path $context.status',
    );
    api.addStage('Stage', {
      stageName: '$default',
      autoDeploy: true,
      throttle: THROTTLE,
      accessLogSettings: { destination: new LogGroupLogDestination(expiringLogGroup(this)), format },
    });
    return api;
  }

  private members(teams: readonly string[]): cognito.UserPool {
    const pool = new cognito.UserPool(this, 'Members', {
      selfSignUpEnabled: false,
      signInAliases: { email: true },
      signInCaseSensitive: false,
      accountRecovery: cognito.AccountRecovery.EMAIL_ONLY,
      passwordPolicy: {
        minLength: 12,
        requireLowercase: true,
        requireUppercase: true,
        requireDigits: true,
        requireSymbols: true,
      },
      mfa: cognito.Mfa.OPTIONAL,
      mfaSecondFactor: { otp: true, sms: false },
      // Managed login needs this plan.
      featurePlan: cognito.FeaturePlan.ESSENTIALS,
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });
    acknowledge(pool, 'COG2', "Whether a second factor is required is the operator's choice.");
    acknowledge(pool, 'COG8', 'Threat protection needs the Plus plan, which has no free tier.');
    for (const groupName of [ALL_TEAMS_GROUP, ...teams]) pool.addGroup(`Group-${groupName}`, { groupName });
    return pool;
  }

  /** A public client, which proves itself by PKCE, so there is no secret to keep. */
  private signInClient(): cognito.UserPoolClient {
    const client = this.userPool.addClient('Client', {
      oAuth: {
        flows: { authorizationCodeGrant: true },
        scopes: [cognito.OAuthScope.OPENID, cognito.OAuthScope.EMAIL],
        callbackUrls: [this.url + SIGNED_IN_PATH],
        logoutUrls: [this.url + SIGNED_OUT_PATH],
      },
      idTokenValidity: Duration.hours(SESSION_HOURS),
      preventUserExistenceErrors: true,
    });
    new cognito.CfnManagedLoginBranding(this, 'Branding', {
      userPoolId: this.userPool.userPoolId,
      clientId: client.userPoolClientId,
      useCognitoProvidedValues: true,
    });
    return client;
  }
}
