import type { ActName } from '../worker/papers.ts';
import type { Count } from '../worker/stocktake.ts';

/** A stock-taking as the browser keeps it. */
export interface Work extends Count {
  /** The location as it is shown. */
  readonly place: string | undefined;
  readonly stage: 'scanning' | 'result';
  /** Whether the protocol was downloaded since the last scan. */
  readonly isPrinted?: boolean;
  /** The act by which the missing copies were written off. */
  readonly act?: ActName;
}

export interface WorkProps {
  readonly work: Work;
  readonly onWork: (work: Work) => void;
}
