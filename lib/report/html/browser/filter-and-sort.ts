/** Runs in the reader's browser, on the table of rows. */
import { closeWorkings, enableWorkings } from './open-working.ts';

type Row = HTMLTableRowElement;

const collator = new Intl.Collator('en', { numeric: true });

function find<Tag extends keyof HTMLElementTagNameMap>(parent: Element, tag: Tag): HTMLElementTagNameMap[Tag] {
  const element = parent.querySelector(tag);
  if (!element) throw new Error(`The table of rows has no ${tag}.`);
  return element;
}

function hasWords(row: Row, words: readonly string[]): boolean {
  const text = Array.from(row.cells, (cell) => cell.textContent.toLowerCase()).join(' ');
  return words.every((word) => text.includes(word));
}

function enableFiltering(root: Element, rows: readonly Row[]): void {
  const search = find(root, 'input');
  const verdict = find(root, 'select');
  const count = find(root, 'output');

  function filter(): void {
    closeWorkings(root);
    const words = search.value.toLowerCase().split(' ');
    for (const row of rows) {
      const hasVerdict = verdict.value === '' || row.dataset.verdict === verdict.value;
      row.hidden = !(hasVerdict && hasWords(row, words));
    }
    count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
  }

  search.addEventListener('input', filter);
  verdict.addEventListener('change', filter);
  filter();
}

function sortKey(row: Row, column: number): string {
  const cell = row.cells[column];
  return cell?.dataset.key ?? cell?.textContent ?? '';
}

/** Blanks come last in either direction. */
function compareNumbers(a: number, b: number, sign: number): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return sign * (a - b);
}

function sorted(rows: readonly Row[], heading: HTMLTableCellElement, sign: number): Row[] {
  const numeric = find(heading, 'button').dataset.sort === 'number';
  return [...rows].sort((first, second) => {
    const a = sortKey(first, heading.cellIndex);
    const b = sortKey(second, heading.cellIndex);
    return numeric ? compareNumbers(parseFloat(a), parseFloat(b), sign) : sign * collator.compare(a, b);
  });
}

function enableSorting(root: Element, rows: readonly Row[]): void {
  const headings = root.querySelectorAll('th');
  for (const heading of headings) {
    heading.addEventListener('click', () => {
      closeWorkings(root);
      const ascending = heading.getAttribute('aria-sort') !== 'ascending';
      for (const other of headings) other.removeAttribute('aria-sort');
      heading.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
      find(root, 'tbody').append(...sorted(rows, heading, ascending ? 1 : -1));
    });
  }
}

const rowTable = document.getElementById('rows');
if (rowTable) {
  // Every sort starts from this order, so that ties stay worst first.
  const rows = [...find(rowTable, 'tbody').rows];
  enableFiltering(rowTable, rows);
  enableSorting(rowTable, rows);
  enableWorkings(rowTable);
}
