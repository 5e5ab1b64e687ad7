/** Sends messages through SNS, with attributes that a subscription can filter by. */
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import type { Notice, Notifier } from '../lib/jobs/notice.ts';
import { ENV } from '../lib/names.ts';
import { requiredVariable, teams } from './environment.ts';

const sns = new SNSClient({ requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000 } });

/** The object's page in the S3 console, which asks for a sign-in and has an Open button. It never expires. */
function linkTo(key: string): string {
  const region = requiredVariable('AWS_REGION');
  const bucket = requiredVariable(ENV.resultsBucket);
  return `https://${region}.console.aws.amazon.com/s3/object/${bucket}?region=${region}&prefix=${encodeURIComponent(key)}`;
}

/** What concerns the whole catalog goes where the alarms go. What concerns one team's sheets has a topic of its own. */
async function send({ kind, team, verdict, subject, message }: Notice): Promise<void> {
  const attributes = Object.entries({ kind, ...(verdict && { verdict }), ...(team && { team }) });
  await sns.send(
    new PublishCommand({
      TopicArn: requiredVariable(team === undefined ? ENV.topicArn : ENV.updatesTopicArn),
      Subject: subject,
      Message: message,
      MessageAttributes: Object.fromEntries(
        attributes.map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]),
      ),
    }),
  );
}

export const notifier: Notifier = { teams, linkTo, send };
