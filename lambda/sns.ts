import { PublishCommand, paginateListSubscriptionsByTopic, SNSClient } from '@aws-sdk/client-sns';
import { fittedSubject } from '../lib/jobs/notice.ts';

const client = new SNSClient({ requestHandler: { connectionTimeout: 10_000, socketTimeout: 30_000 } });

/** A subscription can filter by the attributes. */
export async function publish(
  topicArn: string,
  subject: string,
  message: string,
  attributes: Readonly<Record<string, string>>,
): Promise<void> {
  await client.send(
    new PublishCommand({
      TopicArn: topicArn,
      Subject: fittedSubject(subject),
      Message: message,
      MessageAttributes: Object.fromEntries(
        Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]),
      ),
    }),
  );
}

/** In lower case. A subscription that is pending, suspended or deleted has a word in place of its ARN. */
export async function subscribedAddresses(topicArn: string): Promise<Set<string>> {
  const addresses = new Set<string>();
  for await (const { Subscriptions = [] } of paginateListSubscriptionsByTopic({ client }, { TopicArn: topicArn })) {
    for (const { SubscriptionArn = '', Endpoint = '' } of Subscriptions) {
      if (SubscriptionArn.startsWith('arn:')) addresses.add(Endpoint.toLowerCase());
    }
  }
  return addresses;
}
