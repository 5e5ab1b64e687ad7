import type { Notice, Notifier } from '../lib/jobs/notice.ts';
import { digestOf } from '../lib/jobs/run-folder.ts';
import { ENV } from '../lib/names.ts';
import { resultPath } from '../lib/portal/paths.ts';
import { requiredVariable, teams } from './environment.ts';
import { publish } from './sns.ts';

/** The portal, or else the object's page in the S3 console, which has an Open button. Neither link expires. */
function linkTo(key: string): string {
  const portal = process.env[ENV.portalUrl];
  if (portal) return portal + resultPath(key);
  const region = requiredVariable('AWS_REGION');
  const bucket = requiredVariable(ENV.resultsBucket);
  return `https://${region}.console.aws.amazon.com/s3/object/${bucket}?region=${region}&prefix=${encodeURIComponent(key)}`;
}

/** What concerns the whole catalog goes where the alarms go. What concerns one team's sheets has a topic of its own. */
function send({ kind, team, verdict, sheet, subject, message }: Notice): Promise<void> {
  const topicArn = requiredVariable(team === undefined ? ENV.topicArn : ENV.updatesTopicArn);
  return publish(topicArn, subject, message, {
    kind,
    ...(verdict && { verdict }),
    ...(team && { team }),
    // A key may hold characters that an attribute cannot.
    ...(sheet && { sheet: digestOf(sheet) }),
  });
}

export const notifier: Notifier = { teams, linkTo, send };
