import {
  aFunction,
  aPositiveCount,
  checkOptions,
  hasMethods,
  invalid,
  need,
  parseSize,
  type OptionRules,
  type SizeLimits,
} from '@cachework/core';
import { Lru } from './lru.ts';
import { toPolicyName, type PolicyName, type PolicyTable } from './policy-names.ts';
import type { EvictionStrategy } from './strategy.ts';

/** A built-in policy's name, a policy of your own, or a function that makes one for an item limit. */
export type EvictionPolicy =
  PolicyName | (string & {}) | EvictionStrategy | ((capacity: number) => EvictionStrategy);

/** Limits on a store. Whichever is reached first evicts. */
export interface SizeOptions<V = unknown> {
  readonly maxItems?: number;
  /** Bytes, or a string such as `'500KB'` or `'10MiB'`. */
  readonly maxSizeBytes?: number | string;
  /** Default: `'lru'`. */
  readonly evictionPolicy?: EvictionPolicy;
  /** The bytes that a value counts for. Default: `estimateValueSize`. */
  readonly sizeOf?: (value: V) => number;
}

const isStrategy = (value: unknown): value is EvictionStrategy =>
  hasMethods(value, 'insert', 'access', 'remove', 'evict', 'clear');
const A_POLICY = `a name like 'lru', or an object with insert, access, remove, evict and clear`;

export const SIZE_RULES: OptionRules = {
  maxItems: aPositiveCount,
  maxSizeBytes: ['a size', (size) => parseSize(size, 'maxSizeBytes') > 0],
  evictionPolicy: [
    A_POLICY,
    (policy) =>
      typeof policy === 'string'
        ? !!toPolicyName(policy)
        : typeof policy === 'function' || isStrategy(policy),
  ],
  sizeOf: aFunction,
};

/** The limits that `options` set, and the policy that enforces them if there are any. LRU needs no place in `policies`. */
export function readLimits<V>(
  options: SizeOptions<V> = {},
  policies: PolicyTable = {},
): [SizeLimits, EvictionStrategy | undefined] {
  checkOptions(options, SIZE_RULES);
  const { maxItems = Infinity, maxSizeBytes = Infinity, evictionPolicy = 'lru' } = options;
  const bytes = parseSize(maxSizeBytes, 'maxSizeBytes');
  const limits = {
    maxItems: maxItems < Infinity ? maxItems : null,
    maxSizeBytes: bytes < Infinity ? bytes : null,
  };
  if (!limits.maxItems && !limits.maxSizeBytes) return [limits, undefined];
  if (typeof evictionPolicy === 'string') return [limits, createByName(evictionPolicy, maxItems, policies)];
  const policy: unknown = typeof evictionPolicy === 'function' ? evictionPolicy(maxItems) : evictionPolicy;
  if (!isStrategy(policy)) throw invalid('INVALID_OPTION', 'evictionPolicy', A_POLICY, policy);
  return [limits, policy];
}

function createByName(spelled: string, capacity: number, policies: PolicyTable): EvictionStrategy {
  const name = toPolicyName(spelled);
  if (name === 'lru') return new Lru(capacity);
  const part = name === 'adaptive' ? 'withAdaptive' : 'withPolicies';
  return need(policies[name], `The policy '${name}'`, part)(capacity);
}
