// One thread of DuckDB on the plain part of the job: 22 figures and 3 verdicts a row, limits at the lower band edge,
// and no exemptions, sums or reports. Usage: node baseline.mjs IN.csv OUT.csv
import { argv } from 'node:process';
import { DuckDBInstance } from '@duckdb/node-api';

const [input, output] = argv.slice(2).map((path) => `'${path.replaceAll("'", "''")}'`);
const byFrequency = (rows, last) =>
  `CASE ${rows.map(([below, sql]) => `WHEN low_mhz < ${below} THEN ${sql}`).join(' ')} ELSE ${last} END`;

const REGIMES = {
  fcc: {
    density: 'mw_cm2',
    general: byFrequency(
      [
        [1.34, 100],
        [30, '180 / (low_mhz * low_mhz)'],
        [300, 0.2],
        [1500, 'low_mhz / 1500'],
      ],
      1,
    ),
    controlled: byFrequency(
      [
        [3, 100],
        [30, '900 / (low_mhz * low_mhz)'],
        [300, 1],
        [1500, 'low_mhz / 300'],
      ],
      5,
    ),
  },
  ised: {
    density: '10 * mw_cm2',
    general: byFrequency(
      [
        [20, 2],
        [48, '8.944 / sqrt(low_mhz)'],
        [300, 1.291],
        [6000, '0.02619 * pow(low_mhz, 0.6834)'],
      ],
      10,
    ),
    controlled: byFrequency(
      [
        [20, 10],
        [48, '44.72 / sqrt(low_mhz)'],
        [100, 6.455],
        [6000, '0.6455 * sqrt(low_mhz)'],
      ],
      50,
    ),
  },
};
const perRegime = (columns) => Object.entries(REGIMES).flatMap(([name, regime]) => columns(name, regime));

// Each step adds columns to the one before.
const STEPS = [
  [
    "trim(split_part(frequency_mhz, '-', 1))::DOUBLE AS low_mhz",
    "trim(split_part(frequency_mhz, '-', -1))::DOUBLE AS high_mhz",
    'gain_dbi::DOUBLE AS dbi',
    'distance_cm::DOUBLE AS cm',
    'duty_cycle_percent::DOUBLE AS percent',
  ],
  ["if(cm > 0 AND percent > 0 AND percent <= 100, power_dbm::DOUBLE + dbi, error('invalid')) AS eirp_dbm"],
  ['pow(10, eirp_dbm / 10) AS eirp_mw'],
  ['eirp_mw * percent / 100 AS average_mw'],
  ['average_mw / 1.64 AS erp_mw', 'average_mw / (4 * pi() * cm * cm) AS mw_cm2'],
  perRegime((r, { density, general, controlled }) => [
    `${density} AS ${r}_density`,
    `${general} AS ${r}_limit`,
    `${controlled} AS ${r}_controlled_limit`,
  ]),
  perRegime((r) => [
    `${r}_density / ${r}_limit AS ${r}_ratio`,
    `${r}_density / ${r}_controlled_limit AS ${r}_controlled_ratio`,
  ]),
  perRegime((r) => [`-10 * log10(${r}_ratio) AS ${r}_margin`, `cm * sqrt(${r}_ratio) AS ${r}_min_distance`]),
  perRegime((r) => [`dbi + ${r}_margin AS ${r}_max_gain`]),
];
const FIGURES = [
  ...'eirp_dbm eirp_mw average_mw erp_mw low_mhz high_mhz'.split(' '),
  ...perRegime((r) =>
    'density limit ratio margin min_distance max_gain controlled_limit controlled_ratio'
      .split(' ')
      .map((figure) => `${r}_${figure}`),
  ),
];

const computed = STEPS.reduce(
  (from, step) => `(SELECT *, ${step} FROM ${from})`,
  `read_csv(${input}, header = true, all_varchar = true)`,
);
const settings = { threads: '1', autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };
const connection = await (await DuckDBInstance.create(':memory:', settings)).connect();
await connection.run(`COPY (SELECT
  product, radio, technology, band, frequency_mhz, power_dbm, gain_dbi, distance_cm, duty_cycle_percent,
  ${FIGURES.map((name) => `${name}::DECIMAL(18, 4) AS ${name}`)},
  ${perRegime((r) => [`if(${r}_ratio <= 1, 'pass', 'fail') AS ${r}_verdict`])},
  if(fcc_ratio <= 1 AND ised_ratio <= 1, 'pass', 'fail') AS verdict
  FROM ${computed}) TO ${output} (HEADER)`);
