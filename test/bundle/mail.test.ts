import { createServer } from 'node:http';
import { afterAll, expect, it } from 'vitest';
import { sheetOf } from '../support/pipeline.ts';
import { deploy } from './deployment.ts';
import { s3Record } from './events.ts';
import { startLocalAws, UPLOADS } from './local-aws.ts';

const aws = await startLocalAws();
const teams = { red: { emails: ['Red@example.com'] }, blue: { emails: ['blue@example.com'] } };
const deployment = deploy(aws, { teams });
const evaluate = deployment.start('evaluate-upload');

afterAll(async () => {
  deployment.destroy();
  await aws.close();
});

/** What the teams' topic delivers for these uploads, as the queue hands it to a function. */
async function queued(sheets) {
  for (const [key, sheet] of Object.entries(sheets)) {
    await evaluate({ Records: [s3Record(key, await aws.put(UPLOADS, key, sheet), sheet.length)] });
  }
  const notices = await aws.takeNotices();
  return { Records: notices.map((notice, at) => ({ messageId: `message-${at}`, body: JSON.stringify(notice) })) };
}

it('mails a burst as one digest to its team, and still gives other subscribers every message', async () => {
  const catalog = Array.from({ length: 12 }, (_, at) => [
    `red/${at}.csv`,
    sheetOf({ [`Hub ${at}`]: at === 7 ? 45 : 20 }),
  ]);
  const batch = await queued({ ...Object.fromEntries(catalog), 'blue/tag.csv': sheetOf({ Tag: 20 }) });
  expect(batch.Records).toHaveLength(13);

  expect((await deployment.start('send-mail')(batch)).result).toEqual({ batchItemFailures: [] });
  const [digest, single, ...others] = await aws.takeMails();
  expect(others).toEqual([]);
  expect(digest).toMatchObject({
    Subject: 'RF exposure: 12 messages, 1 not passing',
    MessageAttributes: { team: { Value: 'red' } },
  });
  expect(digest.Message.match(/^\w+: \d+\.csv/gm)).toHaveLength(12);
  expect(digest.Message).toMatch(/^.*\n+-+\n+Fail: 7\.csv/);
  expect(digest.Message).not.toContain('Tag');
  expect(single).toMatchObject({
    Subject: 'RF exposure: Pass: tag.csv',
    MessageAttributes: { team: { Value: 'blue' } },
  });
  // A pause can only run long, so this does not depend on the machine's speed.
  expect(Date.parse(single.Timestamp) - Date.parse(digest.Timestamp)).toBeGreaterThan(200);
});

it('gives back to the queue what it could not mail', async () => {
  const batch = await queued({ 'red/late.csv': sheetOf({ Hub: 20 }) });
  const broken = deployment.start('send-mail', {
    MAIL_TOPIC_ARN: `${aws.references.MailTopic}-gone`,
    AWS_ACCESS_KEY_ID: 'test',
  });
  expect((await broken(batch)).result).toEqual({ batchItemFailures: [{ itemIdentifier: 'message-0' }] });
});

const checkEvent = () =>
  deployment
    .propertiesOf('Scheduler::Schedule')
    .flatMap(({ Target }) => (Target.Input ? JSON.parse(Target.Input) : []))[0];

// fauxqs gives every subscription an ARN, so this answer is written from SNS's reference.
it('counts the addresses that are pending or gone, whatever their case', async () => {
  const listed = {
    'rf@example.com': 'arn:aws:sns:1',
    'red@example.com': 'arn:aws:sns:2',
    'blue@example.com': 'PendingConfirmation',
  };
  const members = Object.entries(listed).map(
    ([email, arn]) => `<member><Endpoint>${email}</Endpoint><SubscriptionArn>${arn}</SubscriptionArn></member>`,
  );
  const sns = createServer((_, response) =>
    response.end(
      `<ListSubscriptionsByTopicResponse><ListSubscriptionsByTopicResult><Subscriptions>${members.join('')}</Subscriptions></ListSubscriptionsByTopicResult></ListSubscriptionsByTopicResponse>`,
    ),
  );
  await new Promise((listening) => sns.listen(0, '127.0.0.1', listening));
  const check = deployment.start('check-subscriptions', { AWS_ENDPOINT_URL: `http://127.0.0.1:${sns.address().port}` });
  const { log } = await check(checkEvent());
  sns.close();
  expect(log).toMatchObject([{ emails: ['blue@example.com'] }, { AddressesNotSubscribed: 1 }]);

  // Nobody is subscribed to the local topics: one address for the alarms, and three for the mail.
  const local = await deployment.start('check-subscriptions')(checkEvent());
  expect(local.log.at(-1)).toMatchObject({ AddressesNotSubscribed: 4 });
});

it('has asked for nothing that its roles do not allow', async () => {
  expect(new Set(aws.calls.map(({ caller }) => caller))).toEqual(
    new Set(['evaluate-upload', 'send-mail', 'check-subscriptions']),
  );
  expect(await deployment.deniedCalls()).toEqual([]);
});
