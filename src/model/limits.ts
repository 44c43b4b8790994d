export const MEBIBYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 20 * MEBIBYTE;
/** Of one file. Within its size there is room for millions of tiny ones, which would exhaust the memory. */
export const MAX_ENTRIES = 500_000;
export const MAX_NESTING = 100;
/** Of the signs that may start a placeholder, a tag or a link in one text. Those are compared pair by pair. */
export const MAX_SIGNS = 5000;
export const MAX_ENTITY_EXPANSION = MEBIBYTE;
/** Room for 5,000 strings in 50 languages. Reading a workbook takes up to twenty times its unpacked size in memory. */
export const MAX_UNPACKED_BYTES = 40 * MEBIBYTE;
/** Real workbooks unpack to about ten times their size, and a zip bomb to a thousand. */
export const MAX_UNPACKED_RATIO = 200;

/** One text or file can repeat a fault a million times; nobody reads past the first few. */
export const MAX_FAULTS_PER_TEXT = 20;

/** How far `@string/other` is followed, since such references can form a circle. */
export const MAX_ALIAS_STEPS = 10;
