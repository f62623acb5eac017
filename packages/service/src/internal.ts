export type { FileSource } from './file/served-file.ts';
export type { Listening } from './http/server.ts';
export { servePage } from './page.ts';
export { startService } from './service.ts';
