export * from './byte-limit.ts';
export * from './enhanced-memory-cache-map.ts';
export { createGroups } from './entry-groups.ts';
export * from './memory-cache-map.ts';
export * from './memory-table.ts';
export * from './store-table.ts';
export * from './usage.ts';
