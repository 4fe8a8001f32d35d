/** The `code` of a `CacheworkError`. */
export type ErrorCode =
  | 'INVALID_KEY'
  | 'INVALID_QUERY'
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'UNSUPPORTED_OPERATION'
  | 'CACHE_DESTROYED'
  | 'TIMEOUT_ERROR'
  | 'CIRCUIT_OPEN'
  | 'LOAD_CYCLE'
  | 'MISSING_REF'
  | 'QUOTA_EXCEEDED'
  | 'UNSTORABLE_VALUE'
  | 'STORE_UNAVAILABLE';

/** Every error that Cachework raises itself. Match on `code`: messages may be reworded. */
export class CacheworkError<Code extends string = ErrorCode> extends Error {
  override name = 'CacheworkError';
  readonly code: Code;
  /** True once a retry loop has had its turn at this failure, so that an outer loop leaves it alone. */
  declare retried?: boolean;

  constructor(code: Code, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The start of a value as text, for error messages. `show` also renders cycles, at some cost in bundle size. */
export function excerpt(
  value: unknown,
  stringify: (data: unknown) => string = (data) => JSON.stringify(data, showBigInt),
): string {
  if (typeof value === 'function') return 'a function';
  try {
    const text = String(typeof value === 'string' || typeof value === 'object' ? stringify(value) : value);
    return text.length > 120 ? `${text.slice(0, 120)}…` : text;
  } catch {
    return 'an object';
  }
}

export function showBigInt(_name: string, part: unknown): unknown {
  return typeof part === 'bigint' ? `${part}n` : part;
}

/** The error for input of the wrong form: what it is, what it must be, and what came. */
export function invalid(code: ErrorCode, subject: string, expected: string, actual: unknown): CacheworkError {
  return new CacheworkError(code, `${subject} must be ${expected}; got ${excerpt(actual)}`);
}

export function checkFunction(value: unknown, subject: string): void {
  if (typeof value !== 'function') throw invalid('INVALID_ARGUMENT', subject, 'a function', value);
}

/** Gives a part of `cachework/lean`, or throws the error that says which import `feature` needs. */
export function need<T>(part: T | undefined, feature: string, exportName: string): T {
  if (part) return part;
  const advice = `import { ${exportName} } from 'cachework/lean', and list it in the option use`;
  throw new CacheworkError('INVALID_OPTION', `${feature} needs a part that this cache lacks: ${advice}`);
}
