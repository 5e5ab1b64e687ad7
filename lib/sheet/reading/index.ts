/** The reading: what guessing gives, and all that applying goes by. */
export * from './anchors.ts';
export * from './basis.ts';
export * from './cells.ts';
export * from './claim.ts';
export * from './column.ts';
export * from './column-names.ts';
export * from './confirmation.ts';
export * from './corrections.ts';
export * from './describe.ts';
export * from './listing.ts';
export * from './meaning.ts';
export * from './reading.ts';
export * from './records.ts';
export * from './roles.ts';
