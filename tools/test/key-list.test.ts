import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readKeyList } from '../traces/key-list/index.ts';

function read(content: string | Buffer, field?: number) {
  const { keys, trace, reading } = readKeyList(Buffer.from(content), { maxUnzippedMegabytes: 1, field });
  return { ...reading, requests: [...trace].map((index) => keys[index]), key: reading.fields[reading.field] };
}

const IDS = [3, 1, 3, 4, 1, 5, 3, 2, 6, 5, 3, 5];
const PATHS = IDS.map((id) => `/p/${id}`);
const CODES = IDS.map((id) => `user:${id}`);
const WORDS = IDS.map((id) => ['', 'fig', 'plum', 'pear', 'lime', 'kiwi', 'sloe'][id]);
const NUMBERS = IDS.map(String);
const time = (at: number) => `2030-02-01T10:00:${10 + at}Z`;
const lines = (keys: string[], line: (key: string, at: number) => unknown = (key) => key) =>
  keys.map(line).join('\n');
const combined = (path: string, at: number) =>
  `192.0.2.${at % 5} - - [01/Feb/2030:10:00:${10 + at} +0000] "GET ${path} HTTP/2.0" 200 ${at % 4} "https://example.com/" "Mozilla/5.0 (X11; Linux) (KHTML, like Gecko)"`;

describe('finds the key in', () => {
  test.each<[string, string, string[], string]>([
    ['a combined log', 'path', PATHS, lines(PATHS, combined)],
    ['a development log', 'path', PATHS, lines(PATHS, (path, at) => `GET ${path} 200 ${at}.5 ms - 12`)],
    [
      'a Rails log',
      'path',
      PATHS,
      lines(
        PATHS,
        (path, at) => `Started GET "${path}" for ::1 at ${time(at)}\nProcessing by P#show\nCompleted 200 OK`,
      ),
    ],
    [
      'a Gin log',
      'path',
      PATHS,
      lines(
        PATHS,
        (path, at) => `[GIN] 2030/02/01 - 10:00:${10 + at} | 200 | ${at}ms | ::1 | GET   "${path}"`,
      ),
    ],
    [
      'an IIS log',
      'cs-uri-stem',
      PATHS,
      `#Version: 1.0\n#Fields: date time cs-method cs-uri-stem cs-uri-query\n${lines(PATHS, (path, at) => `2030-02-01 10:00:${10 + at} GET ${path} -`)}`,
    ],
    [
      'logfmt',
      'path',
      PATHS,
      lines(PATHS, (path, at) => `${time(at)} router: at=info method=GET path="${path}" request_id=r${at}`),
    ],
    [
      "Docker's log",
      'log: path',
      PATHS,
      lines(PATHS, (path, at) => JSON.stringify({ log: combined(path, at), stream: 'stdout' })),
    ],
    ...['web-1  | ', `${time(0)} stdout F `].map((prefix): [string, string, string[], string] => [
      `JSON after ${prefix}`,
      'req.url',
      PATHS,
      lines(PATHS, (url, ms) => prefix + JSON.stringify({ req: { url }, ms })),
    ]),
    ["jq's output", 'url', PATHS, lines(PATHS, (url, ms) => JSON.stringify({ url, at: { ms } }, null, 2))],
    [
      "Redis's MONITOR",
      'key, of reads only',
      CODES,
      `OK\n${lines(CODES, (key, at) => `17.${at} [0 [::1]:50] "get" "${key}"\n17.${at} [0 lua] "SET" "${key}" "a, b"`)}`,
    ],
    [
      'a Python log',
      'column 5',
      CODES,
      lines(CODES, (key, at) => `2030-02-01 10:00:${10 + at},${100 + at} DEBUG get ${key}`),
    ],
    [
      'a Markdown table',
      'path',
      PATHS,
      `| time | path |\n|---|:--|\n${lines(PATHS, (path, at) => `| ${time(at)} | ${path} |`)}`,
    ],
    ['a research trace', 'column 2', NUMBERS, lines(NUMBERS, (id, at) => `${at} ${id} ${id}00`)],
    ['times and keys', 'column 2', CODES, lines(CODES, (key, at) => `${time(at)}  ${key}`)],
    [
      'CSV',
      'Cache Key',
      CODES,
      `id,Cache Key,url\n${lines(CODES, (key, at) => `${at},${key},/x/${at % 3}`)}`,
    ],
    [
      'CSV with a title as wide as it',
      'path',
      PATHS,
      `Requests, February\ntime,path\n${lines(PATHS, (path, at) => `${time(at)},${path}`)}`,
    ],
    [
      'CSV from a spreadsheet',
      'Artikel',
      NUMBERS,
      `sep=;\nBericht;;\nVon;Ann;\n;;\nZeit;Artikel;Dauer\n${lines(NUMBERS, (id, at) => `01.02.2030 10:${10 + at};${id};${at % 9},5`)}\nTotal;12;`,
    ],
    [
      'CSV of words',
      'item',
      WORDS,
      `Fruit sales\nshop,item\n${lines(WORDS, (word, at) => `${at % 3 ? 'north' : 'south'},${word}`)}`,
    ],
    [
      'CSV with quotes',
      'key',
      CODES.map((key) => `${key},"x"`),
      `note,key\n${lines(CODES, (key) => `"two\nlines","${key},""x"""`)}`,
    ],
    [
      'CSV that quotes requests',
      'key',
      CODES,
      `request,key\n${lines(CODES, (key, at) => `"GET /${at} HTTP/1.1",${key}`)}`,
    ],
    [
      'CSV without a header',
      'column 3',
      CODES,
      lines(CODES, (key, at) => `${1.9e9 + at},get,${key},${(at * 7) % 11}`),
    ],
    [
      'CSV of paths without a header',
      'column 1',
      PATHS,
      lines(PATHS, (path, at) => `${path},${at % 2 ? 200 : 304}`),
    ],
    [
      'two joined CSV files',
      'product_id',
      [...NUMBERS, ...NUMBERS],
      `request_id,user_id,product_id\n${lines(NUMBERS, (id, at) => `r${at},${at % 7},${id}`)}\n`.repeat(2),
    ],
    [
      'TSV',
      'sku',
      WORDS,
      `status\tsku\tnote\n${lines(WORDS, (word, at) => `200\t${word}${at % 4 ? '' : '\ta, b'}`)}`,
    ],
    [
      "psql's output",
      'key',
      CODES,
      ` n | key\n---+-----\n${lines(CODES, (key, at) => ` ${at} | ${key}`)}\n(12 rows)`,
    ],
    ['one column of words', 'key', WORDS, `Fruit sales\n\nkey\n${lines(WORDS)}`],
    ['one quoted column', 'Seite', PATHS, `"Seite"\n${lines(PATHS, (path) => `"${path}"`)}`],
    ['a JSON array of rows', 'path', PATHS, JSON.stringify([['n', 'path'], ...PATHS.entries()])],
    ['a JSON array', 'the value', NUMBERS, JSON.stringify(IDS)],
    [
      'a fenced JSON array with a last comma',
      'the value',
      PATHS,
      `\`\`\`json\n[\n${lines(PATHS, (path) => `"${path}",`)}\n]\n\`\`\``,
    ],
    [
      'a JSON array with an object on each line',
      'id',
      NUMBERS,
      `[\n${IDS.map((id, at) => JSON.stringify({ ts: at, id })).join(',\n')}\n]`,
    ],
    [
      'a HAR file',
      'request.url',
      PATHS,
      JSON.stringify(
        {
          log: {
            pages: [{}],
            entries: PATHS.map((url, at) => ({ time: at, request: { method: 'GET', url, headers: [] } })),
          },
        },
        null,
        2,
      ),
    ],
    [
      'JSON Lines',
      'key',
      IDS.map((pk) => `{"pk":${pk}}`),
      lines(NUMBERS, (pk, at) => `{"at":"${time(at)}","key":{"pk":${pk}}}`),
    ],
    [
      'JSON Lines with long ids',
      'id',
      IDS.map((id) => `900719925474099300${id}`),
      lines(NUMBERS, (id) => `{"id":900719925474099300${id}}`),
    ],
  ])('%s', (_, key, requests, text) => {
    expect(read(text)).toMatchObject({ key, requests });
    expect(read(gzipSync(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`))).toMatchObject({ key, requests });
  });
});

test.each<[string, string[]]>([
  ['numbers', NUMBERS],
  ['words, of which the first could be a header', ['page', ...WORDS, 'page']],
  ['codes after a word', ['settings', ...CODES]],
  ['phrases', WORDS.map((word) => `user ${word}`)],
  ['pairs', IDS.map((id, at) => `${at % 6 ? 'user' : 'post'},${id}`)],
  ['paths with commas', IDS.map((id) => `/search?ids=1,${id}`)],
  ['a few paths with commas', IDS.map((id) => (id === 1 ? '/a,b' : `/${id}`))],
  ['Redis keys with hash tags', IDS.map((id) => `{user}:${id}`)],
  ['keys that are JSON arrays', IDS.map((id, at) => JSON.stringify([at % 6 ? 'user' : 'post', id]))],
  ['tags', WORDS.map((word) => `#${word}`)],
  ['dates', IDS.map((id) => `2030-02-0${id}`)],
])('takes each whole line of a list of %s', (_, keys) => {
  expect(read(lines(keys))).toMatchObject({ requests: keys, skipped: 0 });
});

test('takes another field if told to, and counts the rows that lack it', () => {
  const log = [
    combined('/a?x=1', 0),
    combined('/a?x=2', 1),
    combined('/b', 2).replace('GET', 'POST'),
    'restarted',
  ].join('\n');
  const by = (name: string) => read(log, read(log).fields.indexOf(name));
  expect(read(log)).toMatchObject({
    format: 'an access log',
    requests: ['/a?x=1', '/a?x=2', '/b'],
    skipped: 1,
  });
  expect(by('path without its query').requests).toEqual(['/a', '/a', '/b']);
  expect(by('path, of GET requests only')).toMatchObject({ requests: ['/a?x=1', '/a?x=2'], skipped: 2 });
  expect(by('client').requests).toEqual(['192.0.2.0', '192.0.2.1', '192.0.2.2']);
  expect(read('{"key":"a"}\n{"key":"b"}\n{"ke')).toMatchObject({ requests: ['a', 'b'], skipped: 1 });
});

test('reads past the rows that it looked at first', () => {
  const many = Array.from({ length: 3000 }, (_, at) => `/p/${(at * 7) % 1500}`);
  expect(read(`Title\n\nn,path\n${lines(many, (path, at) => `${at},${path}`)}`).requests).toEqual(many);
});

test('unzips joined gzip files, up to the limit exactly', () => {
  const half = gzipSync('a\n'.padEnd(500_000));
  expect(read(Buffer.concat([half, half])).requests).toEqual(['a', 'a']);
  expect(() => read(Buffer.concat([half, half, gzipSync('a')]))).toThrow('over 1 MB when unzipped');
});

test.each<[string, string | Buffer]>([
  ['it has no keys', '[]'],
  ['it has no keys', 'time,path\n'],
  ['it is not valid JSON', '[\n"a",\n"b"'],
  [
    'line 3 has a quote that is not closed',
    `n,path\n0,/a\n1,"/b\n${lines(PATHS, (path, at) => `${at},${path}`)}`,
  ],
  ['with a total in "count"', 'path,count\n/a,90\n/b,12\n/c,12\n/d,3'],
  ['with a total in "Page views"', 'Page\tPage views\n/a\t90\n/b\t12\n/c\t3'],
  ['it is XML or HTML', '<?xml version="1.0"?>\n<keys/>'],
  ['incorrect data check while unzipping', gzipSync('a\nb').fill(0, 15, 19)],
])('refuses a file: %s', (message, content) => {
  expect(() => read(content)).toThrow(message);
});

test.each([',', ', ', ';', '\t', ' '])('reads keys that are joined by %j on one line', (delimiter) => {
  for (const keys of [NUMBERS, CODES, PATHS])
    expect(read(`${keys.join(delimiter)}\n`).requests).toEqual(keys);
});

test('reads requests that each have a count', () => {
  expect(read(`path,count\n${lines(PATHS, (path, at) => `${path},${at % 2}`)}`).requests).toEqual(PATHS);
});
