/** Each product's shares and margin. The one that is open has its rows' figures, to be tried otherwise. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { decibels } from '../../evaluation/figures.ts';
import type { Figures, WhatIf } from '../../evaluation/what-if.ts';
import type { Finding } from '../../report/findings.ts';
import { counted, grouped, percent } from '../../report/wording.ts';
import { NOTES } from '../../rules/notes.ts';
import { nameOf } from '../../rules/regimes.ts';
import { complies } from '../../rules/verdict.ts';
import type { Evaluation, ProductResult, RowResult } from '../protocol.ts';
import type { Change } from './history.ts';
import { Badge, Panel } from './parts.tsx';
import { type Selection, selectionOfRow } from './places.ts';
import { trying, WhatIfRow } from './what-if.tsx';

interface Props {
  readonly evaluation: Evaluation;
  readonly whatIf: WhatIf;
  readonly selection: Selection | undefined;
  readonly change: Change;
  readonly onSelect: (selection: Selection) => void;
}

const MOST = { products: 30, rows: 12, findings: 3 };

const isIn = ({ tab, number }: RowResult, selection: Selection | undefined): boolean =>
  tab === selection?.tab && number === selection.at.row;

const Shares = ({ shares }: ProductResult): JSX.Element => (
  <span class="shares">
    {shares.map(({ regime, verdict, ratio }) => (
      <span key={regime} class={`share ${verdict}`}>
        {nameOf(regime)} <b>{percent(ratio) || '–'}</b>
        <span class="bar">
          <span style={{ width: `${100 * Math.min(1, ratio ?? 0)}%` }} />
        </span>
      </span>
    ))}
  </span>
);

/** Cures for the sum, which no single row's is. */
function ProductCures({
  product,
  whatIf,
  change,
}: Pick<Props, 'whatIf' | 'change'> & { product: ProductResult }): JSX.Element | undefined {
  const { verdict, marginDb, separationCm, rows } = product;
  if (complies(verdict) || rows.length < 2) return undefined;
  const lowerDb = marginDb !== undefined && marginDb < 0 ? Number(decibels(-marginDb, 'up')) : undefined;
  const cure = (label: string, figuresFor: (now: Figures) => Figures): JSX.Element => (
    <button
      type="button"
      onClick={() => {
        const changes = rows.map(({ key, own }) => [key, figuresFor({ ...own, ...whatIf[key] })] as const);
        change((now) => ({ whatIf: trying(now.whatIf, Object.fromEntries(changes)) }));
      }}
    >
      {label}
    </button>
  );
  if (lowerDb === undefined && separationCm === undefined) return undefined;
  return (
    <div class="line cures">
      <span class="hint">Cure the product:</span>
      {lowerDb !== undefined &&
        cure(`every radio ${lowerDb} dB lower`, ({ levelDbm = 0 }) => ({
          levelDbm: Number(decibels(levelDbm - lowerDb, 'down')),
        }))}
      {separationCm !== undefined &&
        cure(`distance ${separationCm} cm`, ({ distanceCm = 0 }) =>
          distanceCm < separationCm ? { distanceCm: separationCm } : {},
        )}
    </div>
  );
}

function Opened({
  product,
  findings,
  ...props
}: Props & { product: ProductResult; findings: readonly Finding[] }): JSX.Element {
  const { whatIf, selection } = props;
  const rows = product.rows
    .filter((row, at) => at < MOST.rows || isIn(row, selection) || whatIf[row.key])
    .slice(0, 3 * MOST.rows);
  return (
    <div class="opened">
      {rows.map((row) => (
        <WhatIfRow key={row.key} row={row} tried={whatIf[row.key] ?? {}} {...props} />
      ))}
      {rows.length < product.rows.length && (
        <p class="hint">
          And {counted(product.rows.length - rows.length, 'more row')}. Choose one in the sheet to see it here.
        </p>
      )}
      <ProductCures product={product} {...props} />
      <ul class="points hint">
        {findings.slice(0, MOST.findings).map(({ subject, cause }) => (
          <li key={subject}>
            {subject}. {cause}.
          </li>
        ))}
        {product.assumptions.map((code) => (
          <li key={code}>{NOTES[code]}</li>
        ))}
      </ul>
    </div>
  );
}

/** Worst first, as when the products were first seen, so that one does not move away while it is being worked on. */
function useSteadyOrder(products: readonly ProductResult[]): ProductResult[] {
  const [places] = useState(() => new Map<string, number>());
  return useMemo(() => {
    if (products.length !== places.size || products.some(({ key }) => !places.has(key))) {
      places.clear();
      for (const [at, { key }] of products.entries()) places.set(key, at);
    }
    return products.toSorted((a, b) => (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0));
  }, [products, places]);
}

export function Products(props: Props): JSX.Element {
  const { evaluation, selection, onSelect } = props;
  const products = useSteadyOrder(evaluation.products);
  const [filter, setFilter] = useState('');
  const [chosen, setChosen] = useState<string>();
  useEffect(() => {
    const atHand = products.filter(({ rows }) => rows.some((row) => isIn(row, selection)));
    if (atHand.length > 0 && !atHand.some(({ key }) => key === chosen)) setChosen(atHand[0]?.key);
  }, [selection]);

  const open = products.find(({ key }) => key === chosen) ?? products[0];
  const matching = products.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  const listed = matching.slice(0, MOST.products);
  const shown = open && !filter && !listed.includes(open) ? [open, ...listed] : listed;
  return (
    <Panel title={counted(products.length, 'product')}>
      {products.length > MOST.rows && (
        <input
          type="search"
          aria-label="Find a product"
          placeholder="Find a product"
          onInput={({ currentTarget }) => {
            setFilter(currentTarget.value);
          }}
        />
      )}
      {shown.map((product) => (
        <div key={product.key} class="product" role="group" aria-label={product.name}>
          <button
            type="button"
            class="head"
            aria-expanded={product === open}
            onClick={() => {
              setChosen(product.key);
              if (product.rows[0]) onSelect(selectionOfRow(product.rows[0]));
            }}
          >
            <span class="line">
              <strong class="grow">{product.name}</strong>
              {product.marginDb !== undefined && (
                <span class="hint">margin {decibels(product.marginDb, 'down')} dB</span>
              )}
              <Badge verdict={product.verdict} />
            </span>
            <Shares {...product} />
          </button>
          {product === open && (
            <Opened
              {...props}
              product={product}
              findings={evaluation.findings.filter(({ device }) => device === product.name)}
            />
          )}
        </div>
      ))}
      {matching.length > listed.length && (
        <p class="hint">And {grouped(matching.length - listed.length)} more. Find one by name, or choose its row.</p>
      )}
    </Panel>
  );
}
