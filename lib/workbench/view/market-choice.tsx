/** The markets of rows that name none. */
import type { JSX } from 'preact';
import { HOME_MARKETS, MARKET_CODES } from '../../rules/markets.ts';

interface Props {
  readonly markets: readonly string[] | undefined;
  readonly onChange: (markets: string[]) => void;
}

export function MarketChoice({ markets = HOME_MARKETS.codes, onChange }: Props): JSX.Element {
  // A settings file may name others, or these in other words. They are offered too, so that none is lost unseen.
  const offered = [...new Set([...MARKET_CODES, ...markets])];
  return (
    <fieldset class="markets">
      <legend>Markets, for rows that name none</legend>
      {offered.map((code) => (
        <label key={code}>
          <input
            type="checkbox"
            checked={markets.includes(code)}
            disabled={markets.length === 1 && markets.includes(code)}
            onChange={({ currentTarget }) => {
              onChange(offered.filter((other) => (other === code ? currentTarget.checked : markets.includes(other))));
            }}
          />
          {code}
        </label>
      ))}
    </fieldset>
  );
}
