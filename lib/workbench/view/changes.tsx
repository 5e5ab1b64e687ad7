/** All that the user has said, each with a way to take it back, and the choice of rules. */
import type { JSX } from 'preact';
import { DEFAULT_FCC_METHOD, DEFAULT_ISED_ISSUE, FCC_METHODS, ISED_ISSUES } from '../../choices.ts';
import { DEFAULT_SETTINGS, type OwnSettings } from '../../evaluation/settings.ts';
import { ownWords } from '../../report/corrections.ts';
import { counted } from '../../report/wording.ts';
import type { Change, Step } from './history.ts';
import { MarketChoice } from './market-choice.tsx';
import { Panel } from './parts.tsx';

type Said = readonly [sentence: string, without: Partial<Step>];

const SWITCHES = {
  transmitTogether: [
    'Radios that are not named never transmit together.',
    'Radios that are not named transmit together.',
  ],
  takeTurns: ['Radios that are never on together do not take turns.', 'Radios that are never on together take turns.'],
  licensed: [
    'Occupational radios that are not named are unlicensed.',
    'Occupational radios that are not named are licensed.',
  ],
  strict: ['Guesses may stand unconfirmed.', 'Nothing complies until the reading is confirmed.'],
} as const;

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

function saidIn({ settings, whatIf }: Step): Said[] {
  const { corrections = [], map = {}, ignore = [], confirmed, distanceCm, encoding } = settings;
  const without = (rest: OwnSettings): Partial<Step> => ({
    settings: Object.fromEntries(
      Object.entries<unknown>({ ...settings, ...rest }).filter(([, value]) => !isEmpty(value)),
    ),
  });
  const worded = (one: OwnSettings): string =>
    ownWords({ ...DEFAULT_SETTINGS, corrections: one.corrections, map: one.map, ignore: one.ignore }).join();
  const mappings = Object.entries(map);
  const tried = Object.values(whatIf).flatMap((figures) => Object.keys(figures)).length;
  const others: (Said | false)[] = [
    distanceCm !== undefined && [
      `Rows that give no distance are at ${distanceCm} cm.`,
      without({ distanceCm: undefined }),
    ],
    encoding !== undefined && [`The file is in ${encoding}.`, without({ encoding: undefined })],
    confirmed !== undefined && ['The reading is confirmed.', without({ confirmed: undefined })],
    tried > 0 && [`${counted(tried, 'figure')} being tried. Settings do not keep these.`, { whatIf: {} }],
  ];
  return [
    ...corrections.map(
      (one): Said => [
        worded({ corrections: [one] }),
        without({ corrections: corrections.filter((other) => other !== one) }),
      ],
    ),
    ...mappings.map(
      (one): Said => [
        worded({ map: Object.fromEntries([one]) }),
        without({ map: Object.fromEntries(mappings.filter((other) => other !== one)) }),
      ],
    ),
    ...ignore.map(
      (one): Said => [worded({ ignore: [one] }), without({ ignore: ignore.filter((other) => other !== one) })],
    ),
    ...(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).flatMap((key): Said[] =>
      settings[key] === undefined ? [] : [[SWITCHES[key][settings[key] ? 1 : 0], without({ [key]: undefined })]],
    ),
    ...others.filter((said) => said !== false),
  ];
}

const FCC_METHOD_NAMES = { '2021': '47 CFR 1.1307(b)(3)', v06: 'KDB 447498 D01 v06' };

export function Changes({ step, change }: { step: Step; change: Change }): JSX.Element {
  const {
    fccMethod = DEFAULT_FCC_METHOD,
    isedIssue = DEFAULT_ISED_ISSUE,
    markets,
  } = { ...step.inherited, ...step.settings };
  const choose = (choice: OwnSettings): void => {
    change(({ settings }) => ({ settings: { ...settings, ...choice } }));
  };
  return (
    <Panel title="What you have said">
      <ul class="said">
        {saidIn(step).map(([sentence, without]) => (
          <li key={sentence} class="line">
            <span class="grow">{sentence}</span>
            <button
              type="button"
              class="link"
              aria-label={`Take back: ${sentence}`}
              onClick={() => {
                change(() => without);
              }}
            >
              Take back
            </button>
          </li>
        ))}
      </ul>
      <MarketChoice
        markets={markets}
        onChange={(chosen) => {
          choose({ markets: chosen });
        }}
      />
      <div class="fields">
        <label>
          FCC method for portables
          <select
            value={fccMethod}
            onChange={({ currentTarget }) => {
              choose({ fccMethod: FCC_METHODS.find((method) => method === currentTarget.value) });
            }}
          >
            {FCC_METHODS.map((method) => (
              <option key={method} value={method}>
                {FCC_METHOD_NAMES[method]}
              </option>
            ))}
          </select>
        </label>
        <label>
          RSS-102
          <select
            value={isedIssue}
            onChange={({ currentTarget }) => {
              choose({ isedIssue: ISED_ISSUES.find((issue) => String(issue) === currentTarget.value) });
            }}
          >
            {ISED_ISSUES.map((issue) => (
              <option key={issue} value={issue}>
                Issue {issue}
              </option>
            ))}
          </select>
        </label>
      </div>
    </Panel>
  );
}
