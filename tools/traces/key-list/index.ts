/** Finds the requested keys in a file, for the benchmarks and the playground. Nothing here needs Node. */
import { accessLogTable, logfmtTable, monitorTable, withoutLogPrefixes, withRequestPaths } from './logs.ts';
import { delimitedTable, listTable, withOneKeyALine } from './delimited.ts';
import { jsonTable } from './json.ts';
import { likeliestKey } from './key-field.ts';
import { kindOfColumn } from './kinds.ts';
import type { Table } from './table.ts';
import { decodeText, unzip } from './text.ts';

export { decodeText };

/** How a file was understood. */
export interface Reading {
  /** Such as `an access log`. */
  readonly format: string;
  readonly fields: readonly string[];
  /** The index of the field that was taken as the key. */
  readonly field: number;
  /** The rows that have nothing in that field, or could not be read. */
  readonly skipped: number;
}

export interface KeyList {
  /** Each distinct key, in order of first use. */
  readonly keys: string[];
  /** The requests, as indexes into `keys`. */
  readonly trace: Int32Array;
  readonly reading: Reading;
}

export interface ReadOptions {
  /** The most that a gzipped file may hold. */
  readonly maxUnzippedMegabytes: number;
  /** An index into the `fields` of an earlier reading. Default: the likeliest. */
  readonly field?: number;
}

const TOTAL_NAME = /^(count|hits|requests|(page ?)?views|visits|total|frequency)\b/i;

/** A key is any text, without the spaces around it. An error's message completes "Cannot use the file: …". */
export function readKeyList(bytes: Uint8Array, options: ReadOptions): KeyList {
  const table = tableOf(decodeText(unzip(bytes, options.maxUnzippedMegabytes)));
  const { format, fields } = table;
  const field = options.field ?? likeliestKey(table);

  const numbers = new Map<string, number>();
  const trace: number[] = [];
  let skipped = 0;
  table.readField(field, (key) => {
    if (!key) return void skipped++;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    trace.push(numbers.get(key)!);
  });
  if (trace.length === 0)
    throw new Error(fields.length > 1 ? `it has no keys in "${fields[field]}"` : 'it has no keys');
  if (options.field === undefined && numbers.size === trace.length) refuseTotals(table, field);
  return {
    keys: [...numbers.keys()],
    trace: Int32Array.from(trace),
    reading: { format, fields, field, skipped },
  };
}

/** A report with a row for each key would replay as a trace in which nothing ever hits. */
function refuseTotals({ fields, sample }: Table, keyField: number): void {
  const total = fields.find(
    (name, index) => index !== keyField && TOTAL_NAME.test(name) && kindOfColumn(sample, index) === 'number',
  );
  if (total)
    throw new Error(
      `it has each key once, with a total in "${total}"; a replay needs every request, in order`,
    );
}

function tableOf(whole: string): Table {
  // Text that was copied from a chat or a wiki comes in a Markdown fence.
  const text = whole.replace(/\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  if (/^\s*<(\?xml|!doctype|html)/i.test(text)) throw new Error('it is XML or HTML; save it as CSV or JSON');
  const json = jsonTable(withoutLogPrefixes(text));
  if (json) return withRequestPaths(json);
  const monitor = monitorTable(text);
  if (monitor) return monitor;
  // A log's lines may have commas, and a table's cells may quote requests. A header settles it.
  const delimited = delimitedTable(text);
  if (delimited?.hasNames) return withRequestPaths(delimited);
  return logfmtTable(text) ?? accessLogTable(text) ?? delimited ?? listTable(withOneKeyALine(text));
}
