/** Bodies that speak of the request, such as `{ error }` or `{ message: 'Saved' }`, and hold no data. */
import { isObject, type Fields } from '@cachework/core';
import { plainName, valuesNamed } from './names.ts';

const ERROR = /^(errors?|error(message|msg|code|description)|err(code|msg)?|fault|exception)$/;
const MESSAGE = /^(message|msg|detail)$/;
const STATUS = /^(status|statuscode|result)$/;
const SUCCESS = /^((is)?success(ful)?|succeeded|ok)$/;
const GOOD_NEWS = /ok\b|succe|成功/i;
const ABOUT_THE_WRITE =
  /^(created|updated|modified|saved|acknowledged|(rows)?affected(rows)?|(matched|modified)count|rev|etag|ur[il]|href|location|self)$/;
const ABOUT_THE_REPLY =
  /^((is)?success(ful)?|succeeded|ok|status(code)?|code|messages?|msg|detail|errors?|warnings?|meta(data)?|links|included|jsonapi|context|(api)?version|timestamp|(request|trace)id)$/;
const PRESENCE = /^(is)?(found|exists)$/;
const JOB = /^(job|task|operation|tracking)(id|ur[il])?$/;
const ABOUT_THE_JOB = /^(state|progress|eta|retryafter|(status|poll)?ur[il]|location|(queued|created)at)$/;
const UNFINISHED = /^(pending|queued|accepted|processing|running|inprogress)$/;

/** The names of the fields that may be data, and not remarks on the reply. */
export function dataFields(body: Fields): string[] {
  return Object.keys(body).filter((name) => !ABOUT_THE_REPLY.test(plainName(name)));
}

/** Whether a field may be the server's word on a write, as in CouchDB's `{ ok, id, rev }`. */
export function isAboutWrite(name: string): boolean {
  return ABOUT_THE_WRITE.test(plainName(name));
}

/** Whether a body says in so many words that the request failed. */
export function deniesSuccess(body: Fields): boolean {
  return valuesNamed(body, SUCCESS).some((flag) => textOf(flag) === 'false');
}

/** Whether a body that has no id says only that there is no such item, as `{ found: false }` does. */
export function reportsAbsence(body: Fields): boolean {
  // Elasticsearch repeats the request in `_index` and `_id`.
  const isSilent = (name: string): boolean =>
    PRESENCE.test(plainName(name)) || name[0] === '_' || isEmpty(body[name]);
  return valuesNamed(body, PRESENCE).includes(false) && dataFields(body).every(isSilent);
}

/** Whether a body that has no id only names work that is still to be done, as that of a 202 would. */
export function reportsJob(body: Fields): boolean {
  const names = dataFields(body).map(plainName);
  const isUnfinished = valuesNamed(body, /^stat(us|e)$/).some((each) =>
    UNFINISHED.test(plainName(textOf(each))),
  );
  return (
    isUnfinished &&
    names.some((name) => JOB.test(name)) &&
    names.every((name) => JOB.test(name) || ABOUT_THE_JOB.test(name))
  );
}

export function hasMessage(body: Fields): boolean {
  return valuesNamed(body, MESSAGE).some((text) => typeof text === 'string' && text !== '');
}

/** Whether a body that has no id says that the request failed. */
export function reportsFailure(body: Fields): boolean {
  if (body.success === false || body.ok === false) return true;
  if (deniesSuccess(body) && dataFields(body).every((name) => isEmpty(body[name]))) return true;
  if (body.success === true) return false;
  if (explainsEmptiness(body)) return true;
  if (valuesNamed(body, ERROR).some(isError)) return true;
  const statuses = valuesNamed(body, STATUS);
  if (statuses.some((status) => /^(error|fail|[45]\d\d)$/i.test(textOf(status)))) return true;
  // Without a message, these could as well be an item's own code or status.
  const mayBeData = [...statuses, body.code];
  return hasMessage(body) && mayBeData.some((each) => /^(fail(ed|ure)|false|[45]\d\d)$/i.test(textOf(each)));
}

/** `{ code: 10001, msg: 'Denied', data: [] }` is not an empty list. Servers that answer so use codes like 0, 1000 or 200 for success. */
function explainsEmptiness(body: Fields): boolean {
  const hasBadCode = /^-?\d+$/.test(textOf(body.code)) && !/^(0+|10*|20\d+)$/.test(textOf(body.code));
  const isGoodNews = valuesNamed(body, MESSAGE).some((text) => GOOD_NEWS.test(textOf(text)));
  return isEmpty(body.data) && hasBadCode && hasMessage(body) && !isGoodNews;
}

/** Envelopes say "no error" with `null`, `false`, `0`, `''`, `[]` or `{}`. */
export function isError(value: unknown): boolean {
  return isObject(value) ? Object.keys(value).length > 0 : Boolean(value) && value !== '0';
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

function textOf(value: unknown): string {
  return isObject(value) ? '' : String(value);
}
