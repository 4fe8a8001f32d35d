import {
  aBoolean,
  aFunction,
  anArray,
  checkedElsewhere,
  checkOptions,
  excerpt,
  idOf,
  invalid,
  isEqual,
  isNotFound,
  isObject,
  isPlainObject,
  keyAsLocation,
  toKey,
  toLocations,
  withoutUndefined,
  type Fields,
  type Id,
  type Item,
  type ItemKey,
  type KeyTypes,
  type LocKey,
  type OptionRule,
} from '@cachework/core';
import type { Call } from '../engine/api.ts';
import type { Change } from '../engine/change.ts';
import type { Engine } from '../engine/engine.ts';
import type { Put, Target } from '../engine/request.ts';
import type { Outcome, Write } from '../engine/writes.ts';
import { circleOf, type Member } from '../members.ts';
import type { Settings } from '../options/settings.ts';
import type { Guess, ShowGuess } from '../views.ts';
import { callOf, checkName } from './api-methods.ts';
import { changeToItems, changeWithin } from './changes.ts';
import type { Keys } from './keys.ts';
import { NOT_FOUND, targetAt } from './kind.ts';
import { pickFields } from './list-fields.ts';
import { ANY_LIST, listTagsAbove, volatileTag } from './list-tags.ts';
import { rowsOf } from './lists.ts';
import type { Requests } from './requests.ts';
import type { AllOperations, CacheApi } from './types.ts';

type Writes = 'create' | 'update' | 'upsert' | 'remove' | 'action' | 'allAction' | 'set' | 'reset';

interface Parts {
  readonly engine: Pick<Engine, 'write' | 'set' | 'answer' | 'peek' | 'entries' | 'memory' | 'lifecycle'>;
  readonly settings: Settings;
  readonly api: CacheApi;
  readonly keys: Keys;
  readonly requests: Pick<Requests, 'item'>;
  readonly member: Member;
  readonly showGuess: ShowGuess;
}

const CREATE_RULES = { locations: anArray, key: checkedElsewhere, optimistic: aFunction };
const aGuess: OptionRule = [
  'true, false or a function of the item',
  (value) => /^(boolean|function)$/.test(typeof value),
];

export function createWrites({
  engine,
  settings,
  api,
  keys,
  requests,
  member,
  showGuess,
}: Parts): Pick<AllOperations, Writes> {
  const { kta } = keys;
  const { lifecycle } = engine;
  const idFields = [settings.idField ?? []].flat();

  function send(write: Write, guess: Guess | undefined): Promise<unknown> {
    if (!guess) return engine.write(write);
    const settle = showGuess(guess);
    const onSettle = (outcome?: Outcome): void => settle(!!outcome, outcome?.returned[0]?.value);
    return engine.write({ ...write, onSettle }).finally(onSettle);
  }

  /**
   * A repository may answer a write with the id and the patch alone, without the relations that its `get` includes,
   * or, as Mongoose does, with the row as it was before.
   */
  function isDoubtful(id: Id, row: Fields, patch: object = {}): boolean {
    if (!keys.areBare) return false;
    const cached = engine.memory.peek(id)?.value as Fields | undefined;
    const isUnwritten = ([field, value]: [string, unknown]): boolean =>
      !isObject(value ?? {}) && field in row && row[field] !== value && row[field] === (cached ?? row)[field];
    // With no row to compare, one that has nothing but what the write was given may be a mere echo of that.
    const lacksFields = cached
      ? Object.keys(cached).some((field) => !(field in row))
      : Object.keys(row).every((field) => field in patch || idFields.includes(field));
    const isPartial = isPlainObject(row) && lacksFields;
    return isPartial || Object.entries(patch).some(isUnwritten);
  }

  /** Adds the items that a write returned to what it was known to change. */
  function returning(
    change: Change,
    items: readonly unknown[],
    type?: Outcome['type'],
    patch?: object,
  ): Outcome {
    const keysById = new Map(change.ids?.map((id, index) => [id, change.keys![index] as ItemKey]));
    function include(row: unknown): Target | undefined {
      const key = keys.keyOfRow(row);
      const target = key && targetAt(key, kta);
      if (target && !keysById.has(target.id)) keysById.set(target.id, key);
      return target;
    }
    // The write may have named a row by another spelling of its id.
    for (const id of change.ids ?? []) include(engine.memory.peek(id)?.value);
    const returned: Put[] = [];
    const puts: Put[] = [];
    for (const item of items) {
      const target = include(item);
      if (!target) continue;
      returned.push({ id: target.id, value: item, entry: undefined });
      if (!isDoubtful(target.id, item as Fields, patch)) puts.push(engine.entries.putFor(target, item));
    }
    const own = changeToItems(change.kind, [...keysById.values()], kta);
    const tags = [...new Set([...(change.tags ?? []), ...own.tags!])];
    return { change: { ...change, ...own, tags }, returned, puts, type };
  }

  function create(item: object, given: unknown): Promise<unknown> {
    checkFields(item, 'The item');
    const options = (Array.isArray(given) ? { locations: given } : given) as Fields | undefined;
    checkOptions(options, CREATE_RULES);
    const key = options?.key === undefined ? undefined : keys.toKey(options.key);
    const locations = options?.locations === undefined ? undefined : keys.toLocations(options.locations);
    const forApi = withoutUndefined({
      key: key && keys.keyForApi(options!.key, key),
      locations: locations && keys.locationsForApi(options!.locations, locations),
    });
    const call = callOf(api, 'create', [item], (key ?? locations) && forApi);

    const place = key?.loc ?? locations ?? [];
    // The item may land anywhere under a location that is not a full one, and may bring a key of its own.
    const tags = place.length === kta.length - 1 ? listTagsAbove(place) : [ANY_LIST];
    const change: Change = key ? changeToItems('invalidate', [key], kta) : { kind: 'invalidate', tags };
    const knownKey = key ?? keys.keyOfRow(item);
    // An item of unknown key may be any of those that were not found.
    const ifUnknown = knownKey
      ? { ...changeToItems('invalidate', [knownKey], kta), tags }
      : { ...change, tags: settings.notFoundTtl > 0 ? [...tags, NOT_FOUND] : tags };
    const outcomeOf = (created: unknown): Outcome =>
      returning(keys.keyOfRow(created) ? change : ifUnknown, [created], 'item_created');
    const optimistic = options?.optimistic as object | undefined;
    const guess = optimistic && { tags: knownKey ? listTagsAbove(knownKey.loc) : tags, change: optimistic };
    return send({ call, change: ifUnknown, outcomeOf }, guess);
  }

  function update(input: unknown, patch: object, options?: unknown): Promise<unknown> {
    const key = keys.toKey(input);
    checkFields(patch, 'The patch');
    const call = callOf(api, 'update', [keys.keyForApi(input, key), patch]);
    const change = changeToItems('invalidate', [key], kta);
    const sparesLists = listSparingTest(key, patch);
    const mayMove = idFields.slice(1).some((field) => field in patch);
    function outcomeOf(item: unknown): Outcome {
      // Only the row can tell which parent's lists it has moved to.
      const isLost = mayMove && !keys.keyOfRow(item);
      const outcome = returning(
        isLost ? { ...change, tags: [ANY_LIST] } : change,
        [item],
        'item_updated',
        patch,
      );
      return sparesLists(outcome)
        ? { ...outcome, change: { ...change, tags: change.tags!.map(volatileTag) } }
        : outcome;
    }
    const optimistic = optimisticIn(options, aGuess);
    const guess = optimistic && {
      id: change.ids![0],
      change: optimistic === true ? { ...patch } : optimistic,
    };
    return send({ call, change, outcomeOf }, guess);
  }

  /** Whether an update has left `listFields` as they were, both when it began and as they are cached when it ends. */
  function listSparingTest(key: ItemKey, patch: object): (outcome: Outcome) => boolean {
    const { listFields } = settings;
    const id = idOf(key, kta);
    const cachedFields = (): unknown => {
      const row = engine.peek(id);
      return row && pickFields(row, listFields!);
    };
    const before = listFields && !listFields.some((field) => field in patch) && cachedFields();
    return ({ puts: [put] }) => {
      if (!before || put?.id !== id) return false;
      const after = pickFields(put.value, listFields!);
      return [before, cachedFields()].every((fields) => isEqual(fields, after, settings.types));
    };
  }

  async function upsert(given: unknown, patch: object, where: unknown): Promise<unknown> {
    const locations = where ? keys.toLocations(where) : undefined;
    // The locations may complete a bare id.
    const isBare = !isPlainObject(given) && !Array.isArray(given) && !(isObject(given) && 'pk' in given);
    const input = locations && isBare ? { pk: given, loc: where } : given;
    const key = keys.toKey(input);
    checkFields(patch, 'The patch');
    if (typeof api.upsert === 'function') {
      const args = [keys.keyForApi(input, key), patch, locations && keys.locationsForApi(where, locations)];
      const change = changeToItems('invalidate', [key], kta);
      const outcomeOf = (item: unknown): Outcome => returning(change, [item], 'item_updated', patch);
      return engine.write({ call: callOf(api, 'upsert', args), change, outcomeOf });
    }
    try {
      const updated = (await mayExist(input, key)) ? await update(input, patch) : null;
      if (updated !== null) return updated;
    } catch (error) {
      if (!isNotFound(error)) throw error;
    }
    return create(patch, { key: input });
  }

  async function mayExist(input: unknown, key: ItemKey): Promise<boolean> {
    const canLook = typeof (api.get ?? api.getMany) === 'function';
    if (!canLook || engine.memory.peek(idOf(key, kta))?.value) return true;
    return !!(await engine.answer(requests.item(input), { refresh: true })).value;
  }

  function remove(input: unknown, options?: unknown): Promise<unknown> {
    const key = keys.toKey(input);
    const removal = changeToItems('remove', [key], kta);
    const [id] = removal.ids!;
    // Another id in the answer may be a job's or a receipt's.
    const isRespelled = (row: unknown): boolean =>
      String(keys.keyOfRow(row)?.pk).toLowerCase() === String(key.pk).toLowerCase();
    // Nothing is stored, but watches learn that the item is gone.
    const gone = [{ id, value: null, entry: undefined }];
    const write: Write = {
      call: callOf(api, 'remove', [keys.keyForApi(input, key)]),
      change: { ...removal, kind: 'invalidate' },
      outcomeOf: (row) => ({
        ...returning(removal, [row].filter(isRespelled)),
        returned: gone,
        puts: gone,
      }),
    };
    return send(write, optimisticIn(options, aBoolean) && { id, change: null });
  }

  function act(call: Call, change: Change): Promise<unknown> {
    const circle = circleOf(member);
    const spreadTo = (path: LocKey[]): unknown[] =>
      (path.length > 0 ? circle() : [member]).map((each) => each.affect?.(path));
    // An action may answer with anything, such as a job with an `id` or `{ key: 'theme', value }`.
    const isItem = ({ id, value }: Put): boolean =>
      !settings.idField && (isObject((value as Item).key) || !!change.ids?.includes(id));

    function outcomeOf(answer: unknown): Outcome {
      const affected = affectedBy(answer, kta);
      const result = affected ? (answer as unknown[])[0] : answer;
      const rows = settings.listsFillItems ? rowsOf(result) : undefined;
      const outcome = returning(change, rows ?? [result], 'item_updated');
      const spread = affected && (() => Promise.all(affected.flatMap(spreadTo)));
      return {
        ...outcome,
        returned: outcome.returned.filter(isItem),
        puts: outcome.puts.filter(isItem),
        spread,
      };
    }
    return engine.write({ call, change, outcomeOf });
  }

  function action(input: unknown, name: string, body: unknown): Promise<unknown> {
    const key = keys.toKey(input);
    checkName(name, 'An action');
    return act(
      callOf(api, 'action', [keys.keyForApi(input, key), name, body]),
      changeToItems('invalidate', [key], kta),
    );
  }

  function allAction(name: string, body: unknown, where: unknown): Promise<unknown> {
    const locations = keys.toLocations(where);
    checkName(name, 'An action');
    const call = callOf(api, 'allAction', [name, body, keys.locationsForApi(where, locations)]);
    return act(call, changeWithin('invalidate', locations));
  }

  async function set(input: unknown, item: object): Promise<unknown> {
    const target = targetAt(keys.toKey(input), kta);
    checkFields(item, 'The item');
    const ownKey = keys.keyOfRow(item);
    const hasOwnKey = ownKey !== undefined || (!settings.idField && (item as Item).key !== undefined);
    if (hasOwnKey && (ownKey && idOf(ownKey, kta)) !== target.id) {
      const expected = `the key that it is set under, ${excerpt(target.key)}`;
      throw invalid('INVALID_KEY', `The item's own key`, expected, ownKey ?? (item as Item).key);
    }
    await engine.set(target, item);
    return item;
  }

  /** Once a write has been accepted, all of its steps run, though the cache be destroyed between them. */
  function accepted<Args extends unknown[]>(
    write: (...args: Args) => Promise<unknown>,
  ): (...args: Args) => Promise<never> {
    return async (...args) => {
      lifecycle.checkAlive();
      return write(...args) as Promise<never>;
    };
  }

  return {
    create: accepted(create),
    update: accepted(update),
    upsert: accepted((key: unknown, patch: object, where?: unknown) =>
      lifecycle.trackWrite(upsert(key, patch, where)),
    ),
    remove: accepted(remove),
    action: accepted(action),
    allAction: accepted(allAction),
    set: accepted(set),
    reset: member.reset,
  };
}

/** `options` may be anything, such as the index in `keys.map(remove)`. */
function optimisticIn(options: unknown, optimistic: OptionRule): true | object | undefined {
  if (!isPlainObject(options)) return;
  checkOptions(options, { optimistic });
  return (options.optimistic as boolean | object) || undefined;
}

function checkFields(fields: unknown, subject: string): void {
  if (!isObject(fields)) throw invalid('INVALID_ARGUMENT', subject, 'an object', fields);
}

/** The paths of what an action says it affected; `undefined` if its answer is a bare result. */
export function affectedBy(answer: unknown, kta: KeyTypes): LocKey[][] | undefined {
  if (!Array.isArray(answer) || answer.length !== 2 || !Array.isArray(answer[1])) return;
  const paths = answer[1].map((each: unknown) => {
    try {
      return Array.isArray(each) ? toLocations(each, kta) : keyAsLocation(toKey(each, kta));
    } catch {
      return undefined;
    }
  });
  // Among well-formed ones, a malformed one could mean anything in this cache.
  return paths.length === 0 || paths.some(Boolean) ? paths.map((path) => path ?? []) : undefined;
}
