import { isObject, isPlainObject, type Fields, type KeyValue } from '@cachework/core';
import { isKeyObject } from '../dialects.ts';
import { plainName } from './names.ts';
import { dataFields, hasMessage, reportsAbsence, reportsFailure, reportsJob } from './notices.ts';

const ITEM_FIELDS = ['data', 'result', 'item', 'payload', 'd'];
const LIST_FIELDS = [
  'items',
  'data',
  'results',
  'result',
  'content',
  'value',
  'values',
  'list',
  'records',
  'rows',
  'docs',
  'member',
  'payload',
  'd',
];
const RESOURCE_FIELDS = ['id', 'type', 'attributes', 'relationships', 'links', 'meta'];

export interface FoundRows {
  readonly rows: readonly unknown[];
  /** The objects around the rows, innermost first. */
  readonly envelopes: readonly Fields[];
}

/** Finds the item or the rows in a body, through the envelopes of the usual frameworks. It makes no guess. */
export class Envelopes {
  private readonly idField: string;
  private readonly type: string;
  private readonly collection: string;

  constructor(idField: string, type: string, collection: string) {
    this.idField = idField;
    this.type = plainName(type);
    this.collection = plainName(collection);
  }

  /** Whether `value` has the id `wanted` or, without one, any id. */
  hasId(value: unknown, wanted?: KeyValue): boolean {
    if (!isPlainObject(value)) return false;
    const id = isKeyObject(value.key) ? value.key.pk : (value[this.idField] ?? value.key);
    return id != null && (wanted === undefined || String(id) === String(wanted));
  }

  /** `null` if the body says that there is no item, and `undefined` if it is not clearly one. */
  item(body: unknown, wanted?: KeyValue): Fields | null | undefined {
    if (body === null) return null;
    if (Array.isArray(body)) return body.length === 1 && this.hasId(body[0], wanted) ? body[0] : undefined;
    if (!isPlainObject(body)) return undefined;
    if (this.hasId(body, wanted)) return body;

    const names = dataFields(body);
    const wrapped = names
      .filter((name) => this.wrapsItem(name))
      .map((name) => this.itemAt(body, name, wanted));
    const match = wrapped.find((item) => this.hasId(item, wanted));
    if (match) return match;
    // An alias such as `/users/me` is answered with another id.
    if (this.hasId(body)) return body;
    if (reportsAbsence(body)) return null;

    if (names.length === 1 && typeof body[names[0]] === 'object') {
      if (wrapped.length > 0) return wrapped[0];
      const only = this.itemAt(body, names[0], wanted);
      return wanted !== undefined && this.hasId(only, wanted) ? only : undefined;
    }
    const holdsItem = wrapped.some(isObject) || names.some((name) => this.hasId(body[name], wanted));
    const mayBeEnvelope = holdsItem || this.rows(body) !== undefined;
    const mayBeNotice = names.length === 0 || hasMessage(body) || reportsFailure(body) || reportsJob(body);
    return mayBeEnvelope || mayBeNotice ? undefined : body;
  }

  /** `undefined` if the body is not clearly a list. */
  rows(body: unknown): FoundRows | undefined {
    if (Array.isArray(body)) return { rows: body, envelopes: [] };
    if (!isPlainObject(body)) return undefined;
    for (const name of this.listFieldsOf(body)) {
      const found = this.hasId(body[name]) ? undefined : this.rows(body[name]);
      if (!found) continue;
      const rows = name === 'data' ? found.rows.map(flattenResource) : found.rows;
      return { rows, envelopes: [...found.envelopes, body] };
    }
    const embedded = this.hasId(body) ? undefined : embeddedRows(body);
    return embedded && { rows: embedded, envelopes: [body] };
  }

  private wrapsItem(name: string): boolean {
    return [...ITEM_FIELDS, this.type].includes(plainName(name));
  }

  private itemAt(body: Fields, name: string, wanted?: KeyValue): Fields | null | undefined {
    const item = this.item(body[name], wanted);
    return name === 'data' ? flattenResource(item) : item;
  }

  /** The fields that may hold the rows, likeliest first. The last are like `workflow_runs` for the path `runs`. */
  private listFieldsOf(body: Fields): string[] {
    if (this.hasId(body)) return ['items'];
    const names = Object.keys(body);
    const known = ['items', this.collection, ...LIST_FIELDS, this.type];
    const exact = known.flatMap((wanted) => names.filter((name) => plainName(name) === wanted));
    const similar = names.filter(
      (name) => Array.isArray(body[name]) && plainName(name).endsWith(this.collection),
    );
    return similar.length === 1 ? [...exact, ...similar] : exact;
  }
}

/** JSON:API and Strapi 4 keep an item's fields in `attributes`. */
function flattenResource<Row>(row: Row): Row | Fields {
  if (!isPlainObject(row) || !Object.keys(row).every((name) => RESOURCE_FIELDS.includes(name))) return row;
  const { attributes, ...rest } = row;
  return isPlainObject(attributes) ? { ...rest, ...attributes, id: row.id } : row;
}

/** HAL names its one list freely, and Spring leaves out an empty one. */
function embeddedRows(body: Fields): unknown[] | undefined {
  if (isPlainObject(body._embedded)) {
    const lists = Object.values(body._embedded).filter(Array.isArray);
    return lists.length === 1 ? lists[0] : undefined;
  }
  const isEmptyList =
    '_links' in body && Object.keys(body).every((name) => name === '_links' || name === 'page');
  return isEmptyList ? [] : undefined;
}
