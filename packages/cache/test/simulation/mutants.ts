/**
 * Each mutant takes one safeguard out of the source. The simulation must fail for every one: that is the evidence
 * that its passing means something. When the source changes, change the patch with it.
 */
import type { Patch } from './simulate.ts';

export interface Mutant {
  readonly name: string;
  readonly patches: readonly Patch[];
  /** Where the search for a failing history starts. */
  readonly firstSeed?: number;
}

const pathOf = (file: string): string =>
  file.startsWith('core/') ? `${file.replace('/', '/src/')}.ts` : `cache/src/${file}.ts`;

const mutant = (name: string, ...patches: [file: string, find: string, replace: string][]): Mutant => ({
  name,
  patches: patches.map(([file, find, replace]) => ({ file: pathOf(file), find, replace })),
});

/** For one that few histories catch. The seed only saves time: when histories change, the search goes on from it. */
const rare = (firstSeed: number, caught: Mutant): Mutant => ({ ...caught, firstSeed });

export const MUTANTS: readonly Mutant[] = [
  // No read is older than a finished write.
  mutant('an overtaken load stores its answer', ['engine/keeper', 'puts.every(owns) ? puts', 'true ? puts']),
  mutant('a change leaves memory alone', [
    'engine/memory',
    '    else for (const id of ids) this.#tables.tableOf(id).delete(id);',
    '',
  ]),
  mutant('a reset spares running loads', [
    'engine/change-log',
    'if (all) this.#lastClear',
    'if (false) this.#lastClear',
  ]),
  mutant('a tag or location spares running loads', [
    'engine/change-log',
    '...tags.map(tagName), ...(pattern',
    '...(pattern',
  ]),
  mutant('a pattern spares running loads', [
    'engine/change-log',
    'matching.filter(matcherOf(pattern))',
    '[]',
  ]),
  mutant(
    'later callers join an overtaken load',
    ['engine/loads', "if (load.state === 'queued') return true;", 'return true;'],
    ['engine/reads', 'mustCheck && answer.isOvertaken', 'false'],
  ),
  rare(
    1518,
    mutant('later callers take the answer of a load whose tags were not known', [
      'engine/reads',
      'mustCheck && answer.isOvertaken',
      'false',
    ]),
  ),
  rare(
    118950,
    mutant('the tags of an absent value are not checked', [
      'engine/keeper',
      'entry || !request.tagsOf)',
      'entry || !request.tagsOf || value === undefined)',
    ]),
  ),
  mutant('the callers of an overtaken load are failed', [
    'engine/keeper',
    '    if (puts.length === 0 ||',
    "    if (puts.length === 0) throw new Error('Overtaken');\n    if (puts.length === 0 ||",
  ]),
  mutant(
    'an overtaken load is announced',
    ['engine/keeper', 'if (puts.length === 0 || ', 'if ('],
    ['engine/keeper', 'answer.isOvertaken ? undefined : { request, value }', '{ request, value }'],
  ),
  mutant('ownership is counted from after the tiers were read', [
    'layers/tiers/found',
    'host.keeper.land(load, puts)',
    '(host.keeper.land(load, puts), puts)',
  ]),
  mutant('the items of an overtaken list are stored', [
    'engine/keeper',
    '.slice(0, -1).filter(owns)',
    '.slice(0, -1)',
  ]),
  mutant('the item that an overtaken write returns is stored', [
    'engine/writes',
    ' && log.owns(work, id, entry?.tags)',
    '',
  ]),
  mutant('of two overlapping writes, the one begun later keeps its answer', [
    'engine/committer',
    'isFinding ? work?.version : undefined',
    'work?.version',
  ]),
  mutant('a failed write drops nothing', ['engine/writes', 'if (sent) await settle(failure, owns);', '']),
  mutant('an invalidated entry stays in its stale window', [
    'engine/memory',
    "if (kind === 'expire') for",
    'if (true) for',
  ]),
  mutant('what an action affects is left alone', ['engine/writes', ', spread?.()', '']),
  mutant('what an action affects in other caches is left alone', ['entities/writes', 'circle()', '[member]']),
  mutant('a write settles before the tiers have taken it', [
    'engine/committer',
    '    return done;',
    '    return undefined;',
  ]),
  mutant('a tier is read before it has taken a change', [
    'layers/tiers/chain',
    'return this.#track(done);',
    'return done;',
  ]),
  mutant(
    'a tier that missed a drop is read',
    ['layers/tiers/connection', "if (this.state !== 'up') return Promise.resolve(undefined);", ''],
    ['layers/tiers/connection', "if (this.state !== 'up') throw undefined;", ''],
  ),
  mutant('missed drops are not replayed', [
    'layers/tiers/tier',
    'return change && connection.owe(change);',
    'return;',
  ]),
  mutant('a slow put may land on top of a later drop', [
    'stores/sole-writer-store',
    '        put.isOvertaken = true;\n',
    '',
  ]),
  mutant('a watch does not mark old data as stale', [
    'layers/watches/view',
    'dispatch(OUTDATE, DUE);',
    'dispatch(DUE);',
  ]),
  mutant('a watch goes on showing removed data', ['layers/watches/state', '...hold()(state),', '']),

  // A list is the API's answer to that very query.
  mutant('a write leaves lists alone', ['entities/changes', 'keys, tags };', 'keys, tags: [] };']),
  mutant('a write leaves the top-level lists alone', [
    'entities/list-tags',
    ', listTag([])];',
    ', ...(locations[0] ? [] : [listTag([])])];',
  ]),
  mutant('a list is served with a member that has changed', [
    'entities/lists',
    ' || printOf(member.value) !== stored.prints[items.length]',
    '',
  ]),
  rare(
    1541,
    mutant('an update that changes a field of listFields spares lists', [
      'entities/writes',
      '[before, cachedFields()].every(',
      '[].every(',
    ]),
  ),
  rare(
    10889,
    mutant('listFields spares finders', [
      'entities/requests',
      '!isFinder && isOverFields(query, listFields) && ',
      '',
    ]),
  ),
  mutant('the page is no part of a list', ['entities/list-ids', "${limit ?? ''} ${offset ?? ''} ", '']),

  // Expired is never served.
  mutant(
    'an expired entry is served from a tier',
    ['layers/tiers/tier', ' || !(Date.now() < stored.expiresAt)', ''],
    ['engine/restore', 'now < entry.expiresAt ? entry : undefined', 'entry'],
    ['layers/tiers/source', 'if (found && isFresh(found.entry)) return adopt', 'if (found) return adopt'],
  ),
  mutant('a stale entry is served to a caller who allows none', [
    'engine/reads',
    'entry && allowStale && ',
    'entry && ',
  ]),

  // Other tabs converge.
  mutant('messages from other tabs are ignored', [
    'layers/tiers/tier',
    'fromMessage(message).forEach',
    '[].forEach',
  ]),
  mutant(
    'loaded entries are not fenced',
    ['layers/tiers/tier', 'message, fence, entries: entries', 'message, entries: entries'],
    ['layers/tiers/tier', '{ fence, entries: part }', '{ entries: part }'],
  ),
  rare(8917, mutant('a scan has no barrier', ['layers/tiers/tier', 'barrier: true, pattern, ', ''])),
  mutant('entries in doubt outlive maxUnsyncedAge', [
    'layers/tiers/doubt',
    "'trusted' : 'doubted'",
    "'trusted' : 'trusted'",
  ]),
  mutant('memory outlives a gap in the messages', [
    'layers/tiers/tier',
    'if (gapHasEnded) this.#host.onChange(this, RESET);',
    '',
  ]),
  mutant("a change that is heard passes the tab's own", [
    'layers/tiers/chain',
    '[this.#lastOwnChange, ',
    '[',
  ]),

  // Trouble does not multiply load.
  mutant('callers share no load', ['engine/reads', '!refresh && loads.joinable(request)', 'undefined']),
  mutant('any change overtakes every load', [
    'engine/change-log',
    'if (all) this.#lastClear',
    'this.#lastClear',
  ]),
  mutant('a write drops the lists of every location', [
    'entities/changes',
    'keys, tags };',
    'keys, tags: [ANY_LIST] };',
  ]),
  mutant('each change starts one more load', ['engine/loads', 'MAX_RUNNING = 2', 'MAX_RUNNING = Infinity']),
  mutant('a stall of the thread counts against a deadline', [
    'core/support/timers',
    'DEADLINE_STEPS = 4',
    'DEADLINE_STEPS = 1',
  ]),
  rare(
    31256,
    mutant('a step back of the clock lengthens lifetimes', ['core/support/clock', 'lag += step;', '']),
  ),
  rare(
    7926,
    mutant(
      'softTimeout serves a caller who allows nothing stale',
      ['engine/reader', ' && this.#allowsStale) this.#startSoftTimeout', ') this.#startSoftTimeout'],
      [
        'engine/reader',
        'if (this.#allowsStale && (this.#hasWaitedEnough || ',
        'if (this.#hasWaitedEnough || (this.#allowsStale && ',
      ],
    ),
  ),

  // Views.
  rare(
    29401,
    mutant('a view misses an update that spares lists while it loads', [
      'layers/watches/view',
      'canBeSpared && watchers',
      'false && watchers',
    ]),
  ),
  mutant('an optimistic change edits the cached value', [
    'layers/optimistic/optimistic',
    'draftOf(value, types)',
    'value',
  ]),
  mutant('a refused optimistic change stays on show', [
    'layers/optimistic/optimistic',
    'if (!hasSucceeded) stack',
    'if (false) stack',
  ]),
  mutant('an optimistic change lies over a load that includes it', [
    'layers/optimistic/optimistic',
    'if (pins.has(id)) return pins.get(id);',
    '',
  ]),
  mutant('a watch that has failed never tries again', [
    'layers/watches/schedule',
    'if (!isRefusal && ',
    'if (false && ',
  ]),
  mutant('a reload keeps the pages that it has', [
    'layers/pages/by-offset',
    'held?.isStale || options.refresh ? []',
    'options.refresh ? []',
  ]),

  // A cache that keeps nothing would break none of the above.
  mutant('nothing is stored', [
    'engine/committer',
    'memory.store(commit.puts);',
    'memory.store(commit.puts.map((put) => ({ ...put, entry: undefined })));',
  ]),
];
