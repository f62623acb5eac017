import { useEffect, useState } from 'preact/hooks';
import type { Messages } from '../messages/index.ts';

export type ViewName = keyof Messages['views'];

/** The slash says that it is a route, and no place in the page. */
export function linkTo(view: ViewName): string {
  return `#/${view}`;
}

export function goTo(view: ViewName): void {
  location.hash = linkTo(view);
}

/** The view that the address names, so that Back and bookmarks work. */
export function useAddress(): string {
  const read = (): string => location.hash.replace(/^#\/?/, '');
  const [address, setAddress] = useState(read);
  useEffect(() => {
    const control = new AbortController();
    addEventListener('hashchange', () => setAddress(read), control);
    setAddress(read);
    return () => control.abort();
  }, []);
  return address;
}
