/**
 * Rows to CSV, Arrow and Parquet, in flat memory. Arrow's own batches go to `@glast/tables/arrow`.
 *
 * @groupDescription Rows
 * Start with {@link openTable}.
 *
 * @packageDocumentation
 */
export {
  type Cell,
  type CellType,
  TABLE_FORMATS,
  type TableColumn,
  type TableFormat,
} from './columns.js';
export { openTable, type TableWriter } from './table.js';
