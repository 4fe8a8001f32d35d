/** What the options of an entity cache and of its reads take. */
import {
  aBoolean,
  aCount,
  aDuration,
  aFunction,
  aPositiveCount,
  aPositiveDuration,
  areStrings,
  checkedElsewhere,
  type OptionRules,
} from '@cachework/core';
import { COMMON_RULES, READ_RULES } from '../options/rules.ts';

export const CACHE_RULES: OptionRules = {
  ...COMMON_RULES,
  idField: [`the name of a field like 'id', or an array of them`, (names) => areStrings([names].flat())],
  listFields: ['an array of the names of fields', areStrings],
  batchBy: aFunction,
  notFoundTtl: aDuration,
  queryTtl: aPositiveDuration,
  maxQueries: aCount,
  maxBatchSize: aPositiveCount,
  listsFillItems: aBoolean,
};

export const PAGE_RULES: OptionRules = { limit: checkedElsewhere, offset: checkedElsewhere };

export const LIST_RULES: OptionRules = { ...READ_RULES, ...PAGE_RULES };
