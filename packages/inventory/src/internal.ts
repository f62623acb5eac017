export { lendInventoryBook } from './output/write.ts';
