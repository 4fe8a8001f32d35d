/** CSV and its kin, and plain lists, which are tables of one column. */
import Papa from 'papaparse';
import { findLayout, type Layout } from './header.ts';
import { cellsOf, isClock, kindOfColumn } from './kinds.ts';
import {
  commonest,
  linesOf,
  SAMPLE_SIZE,
  sampleOf,
  shareOf,
  WHOLE_LINE,
  type Row,
  type Table,
} from './table.ts';

/** Where several fit, the first wins: a comma or a space is the likeliest to be part of a cell. */
const FORMATS = new Map([
  ['\t', 'TSV'],
  [';', 'CSV'],
  ['|', 'CSV'],
  [',', 'CSV'],
  [' ', 'a table'],
]);
/** Comments, rules, and the totals under a spreadsheet or a query's result. */
const NOT_DATA = /^(# |\/\/ |[-=+]{3,}$|\(\d+ rows?\)$)/;
const TOTAL = /^(grand |sub)?totals?:?$/i;
const FEWEST_KEYS_ON_A_LINE = 5;

interface Split extends Layout {
  readonly delimiter: string;
  readonly rows: readonly Row[];
  readonly width: number;
}

/** `undefined` if no delimiter parts the lines evenly. */
export function delimitedTable(whole: string): Table | undefined {
  const text = withoutDirectives(whole);
  const head = text.split('\n', 2 * SAMPLE_SIZE).join('\n');
  const splits = [...FORMATS.keys()].flatMap((delimiter) => trySplit(head, delimiter) ?? []);
  const split = splits.find(({ header }) => header) ?? splits[0];
  if (!split) return undefined;

  const { delimiter, header, start, width } = split;
  const columns = Math.max(width, filledWidth(header ?? []));
  const names = Array.from({ length: columns }, (_, column) => header?.[column] || `column ${column + 1}`);
  // Without a header, the delimiter may be only a part of each key.
  const offersWholeLine = !header && width > 1;
  const cellAt = (row: Row, index: number) => (index < columns ? row[index] : row.join(delimiter));
  const fields = offersWholeLine ? [...names, WHOLE_LINE] : names;
  return {
    format: FORMATS.get(delimiter)!,
    fields,
    hasNames: !!header,
    sample: split.rows.slice(start).map((row) => fields.map((_, index) => cellAt(row, index))),
    readField(index, visit) {
      let number = 0;
      const brokenLine = readRows(text, delimiter, (row) => {
        if (number++ < start || isHeaderAgain(row, header)) return;
        visit(index < columns && isRemark(row, width) ? undefined : cellAt(row, index));
      });
      if (brokenLine) throw new Error(`line ${brokenLine} has a quote that is not closed`);
    },
  };
}

/** One line of keys, as `join` gives it, with each key on a line of its own. Any other text is left as it is. */
export function withOneKeyALine(text: string): string {
  const line = text.trim();
  if (line.includes('\n')) return text;
  const delimiter = [...FORMATS.keys()].find((each) => line.includes(each));
  const cells = delimiter ? Papa.parse<string[]>(line, { delimiter }).data[0].map((cell) => cell.trim()) : [];
  // A header, or one line of a log, repeats no cell. A list of keys that is worth replaying does.
  const keys = cells.filter((cell) => /\w/.test(cell));
  const isList = keys.length >= FEWEST_KEYS_ON_A_LINE && new Set(keys).size < 0.9 * keys.length;
  return isList ? cells.join('\n') : text;
}

export function listTable(text: string): Table {
  function* keys(): Generator<string> {
    for (const line of linesOf(withoutDirectives(text))) if (!NOT_DATA.test(line)) yield unquote(line);
  }
  const rows = sampleOf(keys()).map((key) => [key]);
  const { header, start } = findLayout(rows, 1);
  return {
    format: 'a list',
    fields: [header?.[0] ?? WHOLE_LINE],
    hasNames: !!header,
    sample: rows.slice(start),
    readField(_, visit) {
      let number = 0;
      for (const key of keys()) if (number++ >= start && key !== header?.[0]) visit(key);
    },
  };
}

/**
 * Excel's `sep=;` and a Markdown table's rule go, and the `#Fields:` of an IIS or CloudFront log becomes a header. The
 * comma that Python and Log4j put before milliseconds is no delimiter. Lines keep their numbers.
 */
function withoutDirectives(whole: string): string {
  const text = whole
    .replace(/^"?sep=."?$/m, '')
    .replace(/^\|( *:?-+:? *\|)+$/m, '')
    .replace(/^(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d),(?=\d{3} )/gm, '$1.');
  if (!/^#Fields: /m.test(text)) return text;
  return text.replaceAll('\t', ' ').replace(/^#(Fields: |.*)/gm, '');
}

function trySplit(head: string, delimiter: string): Split | undefined {
  const rows: Row[] = [];
  readRows(head, delimiter, (row) => rows.length < SAMPLE_SIZE && rows.push(row));
  const lowerHalf = rows.slice(Math.floor(rows.length / 2));
  if (rows.length < 2 || shareOf(lowerHalf, (row) => row.length > 1) < 0.6) return undefined;

  const width = commonest(lowerHalf.map(filledWidth))!;
  const layout = findLayout(rows, width);
  const data = rows.slice(layout.start).filter((row) => !layout.header || !isRemark(row, width));
  const length = commonest(data.map((row) => row.length));
  // Rows under a header may leave out their last cells.
  const isEven = layout.header
    ? length! <= layout.header.length + 1
    : shareOf(data, (row) => row.length === length) > 0.95;
  // Spaces are in many keys, so they part only what is plainly a log.
  const kinds = Array.from({ length: width }, (_, column) => kindOfColumn(data, column));
  // Research traces have a time, an id and a size, all as numbers.
  const isTrace = kinds.every((kind) => kind === 'number') && isClock(cellsOf(data, 0));
  const isPlausible = delimiter !== ' ' || kinds.includes('time') || kinds.includes('path') || isTrace;
  return isEven && isPlausible ? { ...layout, delimiter, rows, width } : undefined;
}

/** Visits the rows that are not blank. Gives the line of the first quote that swallowed the lines after it. */
function readRows(whole: string, delimiter: string, visit: (row: Row) => unknown): number | undefined {
  const text = delimiter === ' ' ? whole.replace(/ +/g, ' ').replace(/^ /gm, '') : whole;
  let rowStart = 0;
  let brokenAt: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0 && data.some((cell) => cell.trim().includes('\n'))) brokenAt ??= rowStart;
      rowStart = meta.cursor;
      const row = data.map((cell) => unquote(cell.trim()));
      if (row.some(Boolean)) visit(row);
    },
  });
  return brokenAt === undefined ? undefined : text.slice(0, brokenAt).split('\n').length;
}

/** For a quoted cell that the parser does not see as one: a list's, or one after a space. */
function unquote(cell: string): string {
  return /^"([^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

function filledWidth(row: Row): number {
  return row.findLastIndex(Boolean) + 1;
}

/** Files that were joined each bring their header. */
function isHeaderAgain(row: Row, header: Row | undefined): boolean {
  return !!header && header.every((name, column) => (row[column] ?? '') === name);
}

function isRemark(row: Row, width: number): boolean {
  const [first = ''] = row;
  return NOT_DATA.test(first) || TOTAL.test(first) || (width > 1 && row.length === 1);
}
